using System.Runtime.InteropServices;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Finds the ends, such as 2099-12-31 or 1970-01-01, that stand for "not yet": one date, years from all others.</summary>
internal sealed class PlaceholderEnds
{
    private const long Year = 365 * TimeSpan.TicksPerDay, Far = 2 * Year, AlwaysFar = 10 * Year;
    private const int MostKept = 1000, MostPlaceholders = 3;

    // The least dates of .NET, SQL Server and spreadsheets, which are too early to be read.
    private static readonly string[] Zeros = ["0001-01-01", "1753-01-01", "1899-12-30", "1899-12-31", "30/12/1899", "12/30/1899"];

    // The rows at each end that is far from its start, and the range of all other moments.
    private readonly Dictionary<long, int> far = [];
    private long least = long.MaxValue, most;
    private bool hasOthers;

    /// <summary>Reads a log; and again if it has such ends, since they show only against all of its dates.</summary>
    /// <exception cref="LogException">A file cannot be read as asked, or no row can be used.</exception>
    public static Log Read(IReadOnlyList<string> paths, LogOptions options, CancellationToken cancellation = default)
    {
        Log log = LogReader.Read(paths, options, cancellation);
        return log.FarEnds.Placeholders(log.Clock) is [_, ..] ends ? LogReader.Read(paths, options.WithNoEnds(ends), cancellation) : log;
    }

    public static bool IsZero(string cell) => Array.Exists(Zeros, zero => cell.StartsWith(zero, StringComparison.Ordinal));

    /// <summary>What was taken for no end; null if nothing was.</summary>
    public static string? Sentence(Log log) => log.Options.NoEnds.IsEmpty ? null
        : $"An end of {Words.List(log.Options.NoEnds.Select(end => Clock.Date(log.Clock.ToWall(end))), "or")} lies years from all other " +
            "dates, and is taken to mean that the use has no end.";

    public void See(long start, long length)
    {
        (least, most) = (Math.Min(least, start), Math.Max(most, start));
        if (Math.Abs(length) > Far && (far.Count < MostKept || far.ContainsKey(start + length)))
            CollectionsMarshal.GetValueRefOrAddDefault(far, start + length, out _)++;
        else (most, hasOthers) = (Math.Max(most, start + length), true);
    }

    private long[] Placeholders(Clock clock)
    {
        if (!hasOthers) return [];
        long[] late = [.. far.Keys.Where(end => end > most).Order()];
        int ordinary = 0;
        for (long reached = most; ordinary < late.Length && late[ordinary] - reached <= Math.Clamp(reached - least, Far, AlwaysFar);)
            reached = late[ordinary++];

        // A lone row is a slip or a very long use, unless its date is the turn of a year.
        bool IsPlaceholder(long end) => far[end] > 1 || new DateTime(clock.ToWall(end)) is { Month: 12, Day: 31 } or { Month: 1, Day: 1 };
        long[] after = [.. late.Skip(ordinary)], before = [.. far.Keys.Where(end => end < least - Far).Order()];
        return [.. new[] { before, after }.Where(ends => ends.Length <= MostPlaceholders).SelectMany(ends => ends).Where(IsPlaceholder)];
    }
}
