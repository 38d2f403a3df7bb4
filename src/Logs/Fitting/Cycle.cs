namespace Rotable.Logs;

/// <summary>A way in which a model can repeat: equal pieces from an origin on the wall clock.</summary>
internal sealed record Cycle(string Name, int Pieces, long Step, long Origin)
{
    public const string Season = "season";

    /// <summary>A model's year has 52 weeks, so that each of its days keeps its weekday.</summary>
    public const long ModelYear = 364 * TimeSpan.TicksPerDay, CalendarYear = (long)(365.2425 * TimeSpan.TicksPerDay);

    /// <summary>The pieces that share one level. Where there are several, they are days, which differ by their weekday.</summary>
    public int PerLevel { get; init; } = 1;

    public long Length => Pieces * Step;

    public bool IsSeason => Name == Season;

    public bool IsYear => IsSeason && Length == ModelYear;

    public string Words => IsYear ? "time of year"
        : IsSeason ? "part of the log's period"
        : Name.Replace("-of-", " of the ", StringComparison.Ordinal);

    /// <summary>The cycle with a piece for each level.</summary>
    public Cycle Levels => new(Name, Pieces / PerLevel, Step * PerLevel, Origin);

    /// <summary>The same levels, with a piece for each day.</summary>
    public Cycle ByDay => new(Name, (int)(Length / TimeSpan.TicksPerDay), TimeSpan.TicksPerDay, Origin)
    {
        PerLevel = (int)(Step / TimeSpan.TicksPerDay),
    };

    /// <summary>How far into the cycle a moment lies. In another year it is the same weekday at the nearest time of year.</summary>
    public long Phase(long wall)
    {
        long since = wall - Origin, week = TimeUnit.Week.Ticks;
        if (IsYear) since -= week * (long)Math.Round((double)(since / CalendarYear * CalendarYear) / week);
        return ((since % Length) + Length) % Length;
    }

    public int PieceAt(long wall) => (int)(Phase(wall) / Step);

    /// <summary>For each season itself, or the nearest other one if the log has seen too little of it.</summary>
    /// <param name="seen">The ticks of each season that the log covers.</param>
    /// <param name="length">The ticks of a season.</param>
    public static int[] NearestSeen(double[] seen, long length)
    {
        double enough = Math.Min(length, seen.Max()) / 3;
        int[] all = [.. Enumerable.Range(0, seen.Length)];
        int Distance(int one, int other) => Math.Min(Math.Abs(one - other), seen.Length - Math.Abs(one - other));
        return [.. all.Select(season => all.Where(other => seen[other] >= enough).MinBy(other => Distance(season, other)))];
    }
}
