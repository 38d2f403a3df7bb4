using static Rotable.Logs.HeadingWords;

namespace Rotable.Logs;

/// <summary>
/// Chooses the columns of a use's start and of its end or length, where the user has not: by their headings, and failing that by their
/// contents. Of two that tell the same thing it takes the one that lets more rows be used, or else the finer.
/// </summary>
internal sealed class UseColumns
{
    private readonly ColumnSample sample;
    private readonly CommonHeadings common;
    private readonly LogOptions options;
    private readonly IReadOnlyDictionary<Role, int[]> given;

    /// <param name="sample">The first rows.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="given">The columns that the user named.</param>
    public UseColumns(ColumnSample sample, LogOptions options, IReadOnlyDictionary<Role, int[]> given)
    {
        (this.sample, this.options, this.given) = (sample, options, given);
        common = new CommonHeadings(sample, options.Kind);
        Start = given.GetValueOrDefault(Role.Start) ?? (options[Role.Start] is null ? BestStart() : null);
        if (Start is not null && options.Uses(Role.End))
        {
            Length = BestLength(Start);
            TurnLoans();
        }

        if (Start is null || (Length is null && options.Uses(Role.End))) GoByContents();
    }

    public int[]? Start { get; private set; }

    /// <summary>The end or the duration.</summary>
    public Measure? Length { get; private set; }

    /// <summary>The roles that were chosen by the cells alone.</summary>
    public HashSet<Role> ByContents { get; } = [];

    /// <summary>The choices that were passed over, though their headings came first, and for which reason.</summary>
    public List<(Measure Passed, Measure Taken)> Passed { get; } = [];

    /// <summary>The pairs that the contents fit equally well, if that is why none was chosen.</summary>
    public IReadOnlyList<(int[] Start, Measure Length)> Tied { get; private set; } = [];

    /// <summary>The ends that go with a start, the likeliest first: "ser_exit" before "q_exit" for "ser_start".</summary>
    public IEnumerable<Measure> EndsFor(int[] start) =>
        Free(common.EndCandidates(), Role.End)
            .Where(end => !end.Intersect(start).Any())
            .OrderBy(end => (FirstWord(end) != FirstWord(start), IsAside(end)))
            .Select(end => Measure.OfEnd(sample, start, end));

    public IEnumerable<Measure> Durations() => Free(common.Lengths(), Role.Duration).OrderBy(IsAside).Select(Duration);

    private string? FirstWord(int[] columns) => sample.Headings[columns[^1]].Words.FirstOrDefault();

    private bool IsAside(int[] columns) => columns.Any(column => sample.Headings[column].IsAside);

    private IEnumerable<int[]> Free(IEnumerable<int[]> candidates, Role role) => candidates.DistinctBy(columns => string.Join('+', columns))
        .Where(columns => !given.Any(taken => taken.Key != role && taken.Key != Role.Start && taken.Value.Intersect(columns).Any()));

    private Measure Duration(int[] columns)
    {
        TimeUnit? named = columns.Select(column => sample.Headings[column].Unit).Distinct().ToArray() is [var shared] ? shared : null;
        return Measure.OfLength(sample, columns, options.DurationUnit ?? named
            ?? (sample.Headings[columns[0]].Key == "elapsedraw" ? TimeUnit.Second : null));
    }

    private int[]? BestStart() =>
        Best([.. Free(common.StartCandidates(), Role.Start).OrderBy(IsAside).Select(start => Measure.OfStart(sample, start))])?.Columns;

    private Measure? BestLength(int[] start)
    {
        if (given.TryGetValue(Role.Duration, out int[]? length)) return Duration(length);
        if (given.TryGetValue(Role.End, out int[]? end)) return Measure.OfEnd(sample, start, end);
        Measure[] ends = options[Role.End] is null ? [.. EndsFor(start)] : [];
        Measure[] durations = options[Role.Duration] is null ? [.. Durations().Where(one => !one.Columns.Intersect(start).Any())] : [];
        if (options.DurationUnit is not null && durations.Length > 0) return durations[0];
        if (ends.Length + durations.Length == 0 && options[Role.End] is null)
            ends = [.. Free(common.WeakEndCandidates(), Role.End).Select(weak => Measure.OfEnd(sample, start, weak))];

        // A job that still runs has a length so far, and no end.
        bool isJobs = ends.Any(one => one.Usable > 0) && JobSteps.Of(sample.Source) is not null;
        if (isJobs || options[Role.Duration] is not null) return Best(ends);
        return Best([.. ends, .. durations.Select(one => InKnownUnit(one, ends)),
            .. ends.Take(1).SelectMany(one => Confirmed(start, one))]);
    }

    // A vaguer heading, such as "Trip Seconds" or "trip_time", is that of a length if the dates bear it out.
    private IEnumerable<Measure> Confirmed(int[] start, Measure end) => sample.All.Except([.. start, .. end.Columns])
        .Where(column => sample.Headings[column] is { IsAside: false } heading && (heading.CountsTime || heading.Has(["time", "length"])))
        .Where(column => sample[column] == Holding.Numbers && !sample.Headings[column].Has([.. Starts, .. Ends]))
        .Select(column => end.InAgreeingUnit(sample, [column])).OfType<Measure>();

    private Measure InKnownUnit(Measure duration, Measure[] ends) =>
        duration.LacksUnit && ends is [var end, ..] ? end.InAgreeingUnit(sample, duration.Columns) ?? duration : duration;

    private Measure? Best(Measure[] candidates)
    {
        if (candidates.Length == 0) return null;
        Measure best = candidates.Aggregate((sofar, next) => Beats(next, sofar) ? next : sofar);
        if (best != candidates[0]) Passed.Add((candidates[0], best));
        return best;
    }

    private bool Beats(Measure next, Measure sofar)
    {
        if (IsAside(next.Columns) && !IsAside(sofar.Columns)) return false;
        bool replacesEnd = sofar.Role == Role.End && next.Role == Role.Duration;
        if (!next.AgreesWith(sofar))
            return next.Usable > (replacesEnd ? 10 : next.Role == Role.Duration ? 1.1 : 2) * (sofar.Usable + sofar.Negative);

        // A few rows more, or a finer step that is nothing beside the lengths, are no reason to prefer a length to the dates.
        double margin = replacesEnd ? 0.02 * sample.Rows : 0;
        bool isFiner = next.Grain < sofar.Grain && (!replacesEnd || sofar.Grain > 0.01 * sofar.Median);
        return next.Usable > sofar.Usable + margin || (next.Usable >= 0.98 * sofar.Usable && isFiner);
    }

    // A guest checks in first, but a book is checked out first.
    private void TurnLoans()
    {
        if (given.ContainsKey(Role.Start) || given.ContainsKey(Role.End) || Length is not { Role: Role.End, Columns: var end }) return;
        string[] reversible = [.. Arriving, .. Departing, "out"];
        if (!reversible.Any(sample.Headings[end[^1]].Key.Contains)) return;
        Measure forward = Measure.OfEnd(sample, Start!, end, wraps: false);
        if (forward.Negative <= 4 * forward.Usable) return;

        // Times alone may run past midnight, so the order of their columns must agree.
        bool isTimeAlone = end is [var only] && sample.HasTimes(only) && Start!.Length == 2;
        if (isTimeAlone && end[0] > Start![1]) return;
        (Start, end) = isTimeAlone ? ([Start![0], end[0]], [Start[1]]) : (end, Start!);
        Length = Measure.OfEnd(sample, Start, end);
    }

    private void GoByContents()
    {
        if (options[Role.Start] is not null && Start is null) return;
        int[] taken = [.. given.Where(pair => pair.Key != Role.Start).SelectMany(pair => pair.Value)];
        var contents = new ColumnContents(sample, taken, takesHours: options.Kind != LogKind.Inventory);

        // A heading such as "date" may name only half of the start.
        bool isOpen = Start is null || (!given.ContainsKey(Role.Start) && sample.Headings[Start[0]].IsPlainMoment);
        int[][] starts = isOpen ? [.. contents.Moments().Where(start => Start is null || Start.All(start.Contains))] : [Start!];
        (int[] Start, Measure Length)[] pairs = [.. starts.Where(_ => options.Uses(Role.End))
            .Select(start => (Start: start, Length: BestLength(start)!))
            .Where(pair => pair.Length is not null && ColumnContents.Follows(pair.Length))];
        bool byHeading = pairs.Length > 0;
        if (!byHeading && options.Uses(Role.End) && options[Role.End] is null)
            pairs = [.. starts.SelectMany(start => contents.LengthsFrom(start), (start, length) => (start, length))];

        Tied = contents.Best(pairs);
        if (Tied is [var (first, length)])
        {
            if (Start?.SequenceEqual(first) != true) ByContents.Add(Role.Start);
            if (!byHeading) ByContents.Add(length.Role);
            (Start, Length, Tied) = (first, length, []);
        }
        else if (Start is null && starts is [var only])
        {
            (Start, Length) = (only, options.Uses(Role.End) ? BestLength(only) : null);
            ByContents.Add(Role.Start);
        }
    }
}
