using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Which columns of one file play which role, and in what units: as the user said, or else as recognised.</summary>
internal sealed class ColumnChoice
{
    private readonly Dictionary<Role, int[]> chosen = [];
    private readonly LogOptions options;
    private readonly CommonHeadings common;

    public ColumnChoice(string path, LogOptions options)
    {
        this.options = options;
        HashSet<string> named = [.. Enum.GetValues<Role>().Select(role => options[role]).OfType<string>()
            .SelectMany(name => name.Split('+').Append(name)).Concat(options.Where.Select(one => one.Column)).Select(Cells.Key)
            .Where(key => key is not ("" or LogOptions.None))];
        Source = new TableSource(path, heading => named.Contains(Cells.Key(heading)) || CommonHeadings.IsFamiliar(heading), options.Sheet);
        if (Source.Header.Length == 0) throw new LogException("has no header; put a row of headings over the columns");
        if (Source.Layout.Sample.Count == 0) throw new LogException("has no rows under its header");
        common = new CommonHeadings(Source, options.Kind);

        List<string> errors = [];
        foreach (Role role in Enum.GetValues<Role>().Where(options.Uses))
        {
            if (options[role] is { } name) Name(role, name, errors);
        }

        if (errors.Count == 0) Recognise(errors);
        if (errors.Count > 0) throw new LogException($"{string.Join("; ", errors)}. Its columns are {Source.Headings}");
        ChooseUnits();
        if (options.Kind != LogKind.Pool || !Has(Role.Cancelled)) return;
        CancellationDate = options.Values.GetValueOrDefault("cancelled_on") is not { } given ? common.CancellationDate()
            : given == LogOptions.None ? null : [.. given.Split('+').Select(Source.Require)];
    }

    public TableSource Source { get; }

    /// <summary>The columns beside the cancelled one that say when; null if there are none.</summary>
    public int[]? CancellationDate { get; }

    public IEnumerable<Role> Roles => chosen.Keys.Order();

    /// <summary>Null if the lengths are written as times, or come from the ends.</summary>
    public TimeUnit? DurationUnit { get; private set; }

    public TimeUnit? LeadUnit { get; private set; }

    /// <summary>Null if nothing says what the fee is for.</summary>
    public TimeUnit? FeePer { get; private set; }

    /// <summary>Sentences about columns and values that were passed over.</summary>
    public List<string> Notes { get; } = [];

    public int[]? this[Role role] => chosen.GetValueOrDefault(role);

    public string Heading(Role role) => string.Join('+', chosen[role].Select(column => Source.Header[column]));

    /// <summary>The heading of a column that could play a role that none was given; null if there is none.</summary>
    public string? Candidate(Role role) => !Has(role) && common.Find(role) is [var only] ? Source.Header[only] : null;

    public int? LabelOf(Role role) => this[role] is [var only] ? common.LabelOf(only) : null;

    private void Name(Role role, string name, List<string> errors)
    {
        // A heading may itself hold a plus, or be "none".
        bool isWhole = Source.Header.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase);
        if (!isWhole && name.Trim().Equals(LogOptions.None, StringComparison.OrdinalIgnoreCase)) return;
        string[] parts = isWhole ? [name] : name.Split('+');
        string[] missing = [.. parts.Where(part => Source.Find(part) is null)];
        if (missing.Length > 0) errors.Add($"has no column {Words.List(missing.Select(Words.Quote), "or")} for {options.Spell(role)}");
        else if (role == Role.Cancelled && parts.Length > 1) errors.Add($"{options.Spell(role)} takes one column");
        else chosen[role] = [.. parts.Select(Source.Require)];
    }

    private void Recognise(List<string> errors)
    {
        foreach ((Role first, Role second) in new[] { (Role.Duration, Role.End), (Role.Lead, Role.Booked) })
        {
            if (chosen.ContainsKey(first) && chosen.Remove(second))
                Notes.Add($"{options.Spell(second)} is not used, since {options.Spell(first)} is given.");
        }

        Try(Role.Start);
        _ = options.DurationUnit is null
            ? Has(Role.Duration) || Try(Role.End) || Try(Role.Duration)
            : Has(Role.End) || Try(Role.Duration) || Try(Role.End);
        if (this[Role.Start] is { } start && this[Role.End] is { } end) CheckEnds(start, end);
        _ = Has(Role.Lead) || Try(Role.Booked) || Try(Role.Lead);
        foreach (Role role in new[] { Role.From, Role.To, Role.Class, Role.Fee, Role.Cancelled, Role.Quantity, Role.Vehicle })
            Try(role);

        if (!Has(Role.Start)) errors.Add($"no column is recognised as the start; name it with {options.Spell(Role.Start)}");
        if (options.Uses(Role.End) && !Has(Role.End) && !Has(Role.Duration))
        {
            errors.Add($"no column is recognised as the end or the length; name one with {options.Spell(Role.End)} or " +
                $"{options.Spell(Role.Duration)}");
        }
        if (options.Uses(Role.From) && !(Has(Role.From) && Has(Role.To)))
        {
            errors.Add($"the columns of the two stations are not recognised; name them with {options.Spell(Role.From)} and " +
                $"{options.Spell(Role.To)}");
        }
    }

    private void CheckEnds(int[] start, int[] end)
    {
        if (options[Role.Start] is null && options[Role.End] is null && common.IsLoan(start, end))
        {
            (chosen[Role.Start], chosen[Role.End]) = (end, start);
        }
        else if (start.Length == 1 && StartsAtMidnight() && common.ShowsTimes(end[^1]))
        {
            Notes.Add($"The ends have times of day but {Words.Quote(Heading(Role.Start))} has none, so uses start at midnight. " +
                $"If another column has the time, join the two: {options.Spell(Role.Start)} DATE+TIME.");
        }
    }

    private bool Has(Role role) => chosen.ContainsKey(role);

    private bool Try(Role role)
    {
        int[]? found = options[role] is null && options.Uses(role) ? common.Find(role) : null;
        if (found is not null && !chosen.Values.Any(taken => taken.Intersect(found).Any())) chosen[role] = found;
        return Has(role);
    }

    private void ChooseUnits()
    {
        if (Has(Role.Duration)) DurationUnit = options.DurationUnit ?? UnitIn(Role.Duration);
        if (Has(Role.Fee)) FeePer = options.FeePer ?? FeeUnit();
        if (!Has(Role.Lead)) return;
        LeadUnit = options.LeadUnit ?? UnitIn(Role.Lead) ?? DurationUnit ?? (StartsAtMidnight() ? TimeUnit.Day : null);
        if (LeadUnit is not null || options[Role.Lead] is not null) return;
        Notes.Add($"The column {Words.Quote(Heading(Role.Lead))} is not used, as its unit is not known; " +
            $"give it with {options.Spell("lead_unit")}.");
        chosen.Remove(Role.Lead);
    }

    /// <summary>Whether the first rows' starts are dates without a time.</summary>
    public bool StartsAtMidnight() => chosen[Role.Start] switch
    {
        [var only] => Source.Layout.Sample.All(cells => only >= cells.Length || MomentText.ParseCell(cells[only]) is not { Time: > 0 }),
        var parts => parts.Length == 3,
    };

    private TimeUnit? UnitIn(Role role) =>
        chosen[role].Select(column => TimeUnit.InHeading(Source.Header[column])).Distinct().ToArray() is [var shared] ? shared : null;

    private TimeUnit? FeeUnit()
    {
        string key = Cells.Key(Heading(Role.Fee));
        if (key is "adr" or "avgpriceperroom") return TimeUnit.Day;
        return UnitIn(Role.Fee) ?? ("total amount cost fare revenue paid".Split(' ').Any(key.Contains) ? TimeUnit.Use : null);
    }
}
