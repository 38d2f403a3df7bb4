using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Which columns of one table play which role, and in what units: as the user said, or else as recognised.</summary>
internal sealed partial class ColumnChoice
{
    private readonly Dictionary<Role, int[]> chosen = [];
    private readonly LogOptions options;
    private readonly ColumnSample sample;
    private readonly CommonHeadings common;

    public ColumnChoice(TableSource source, LogOptions options)
    {
        (Source, this.options) = (source, options);
        if (source.Layout.Sample.Count == 0) throw new LogException(MissingColumns.WhyNoRows(source));
        if (source.Header.Length == 0) source.NumberColumns();
        sample = new ColumnSample(source, options.Kind, options.DateOrder) { TraceUnit = options.DurationUnit ?? TimeUnit.Second };
        common = new CommonHeadings(sample, options.Kind);

        List<string> errors = [];
        foreach (Role role in Enum.GetValues<Role>().Where(options.Uses))
        {
            if (options[role] is { } name) Name(role, name, errors);
        }

        if (errors.Count == 0) Recognise(errors);
        string header = source.Layout.Header.Length == 0 ? "It has no header, so its" : "Its";
        if (errors.Count > 0) throw new LogException($"{string.Join("; ", errors)}. {header} columns are {source.Headings}");
        ChooseLeadAndFeeUnits();
        new ColumnNotes(this, sample, options).Add();
    }

    public TableSource Source { get; }

    public IEnumerable<Role> Roles => chosen.Keys.Order();

    /// <summary>The roles whose columns were chosen by their cells, not their headings.</summary>
    public HashSet<Role> ByContents { get; } = [];

    /// <summary>Null unless a column of waits is named.</summary>
    public WaitColumn? Waits { get; private set; }

    /// <summary>Null unless the table has both ends and lengths.</summary>
    public LengthCheck? LengthCheck { get; private set; }

    /// <summary>Warnings about columns and values that were passed over or are in doubt.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Sentences on what the columns were taken to mean.</summary>
    public List<string> Assumptions { get; } = [];

    /// <summary>Sentences that depend on how the file was saved.</summary>
    public List<string> FileNotes { get; } = [];

    public int[]? this[Role role] => chosen.GetValueOrDefault(role);

    public string Heading(Role role) => Heading(chosen[role]);

    public string Heading(int[] columns) => string.Join('+', columns.Select(column => Source.NameOf(column, isJoined: columns.Length > 1)));

    /// <summary>Takes the column of statuses that another file of the log has, though this one has no cancellation to show it.</summary>
    public void ShareStatus(ColumnChoice other)
    {
        Assume(Role.Cancelled, () => Array.IndexOf(Source.Header, other.Heading(Role.Cancelled)) is >= 0 and var column ? column : null);
        if (Has(Role.Cancelled)) Try(Role.CancelledOn);
    }

    /// <summary>The heading of a column that could play a role that none was given; null if there is none.</summary>
    public string? Candidate(Role role) => !Has(role) && common.Find(role) is [var only] ? Source.Header[only] : null;

    public int? LabelOf(Role role) => this[role] is [var only] ? common.LabelOf(only) : null;

    /// <summary>What reads moments from some columns, in the manner of the start.</summary>
    public MomentText Reader(int[] columns) =>
        sample.Reader(columns, columns == chosen[Role.Start] ? null : sample.Reader(chosen[Role.Start]));

    /// <summary>Whether the first rows' starts are dates without a time.</summary>
    public bool StartsAtMidnight() => chosen[Role.Start] switch
    {
        [_] or [_, _, _] =>
            Reader(chosen[Role.Start]) is var start && sample.Each(row => start.Parse(row)?.Time).All(time => time is not > 0),
        _ => false,
    };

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

        if (Has(Role.Wait) && (Has(Role.Lead) || Has(Role.Booked)))
        {
            string ahead = options.Spell(Has(Role.Lead) ? Role.Lead : Role.Booked);
            throw new LogException($"{options.Spell(Role.Wait)} cannot go with {ahead}: customers who book ahead do not queue");
        }

        var use = new UseColumns(sample, options, chosen);
        if (use.Start is { } start && (use.Length is not null || !options.Uses(Role.End))) Take(use, start);
        else errors.Add(new MissingColumns(sample, use, options).Explain());

        _ = Has(Role.Wait) || Has(Role.Lead) || Try(Role.Booked) || Try(Role.Lead);
        foreach (Role role in new[] { Role.From, Role.To, Role.Class, Role.Fee, Role.Cancelled, Role.Quantity, Role.Vehicle })
            Try(role);
        var leftOver = new LeftOverColumns(this, sample, options);
        Assume(Role.Cancelled, leftOver.Status);
        if (options.Kind == LogKind.Inventory) Assume(Role.Quantity, leftOver.Quantity);
        if (Has(Role.Cancelled)) Try(Role.CancelledOn);
        else if (chosen.Remove(Role.CancelledOn))
            Notes.Add($"{options.Spell(Role.CancelledOn)} is not used without {options.Spell(Role.Cancelled)}.");
        if (options.Uses(Role.From) && !(Has(Role.From) && Has(Role.To)) && !FindStations())
        {
            errors.Add("the columns of the two stations are not recognised, and no two share a set of names; name them with " +
                $"{options.Spell(Role.From)} and {options.Spell(Role.To)}");
        }
    }

    private void Take(UseColumns use, int[] start)
    {
        chosen[Role.Start] = start;
        ByContents.UnionWith(use.ByContents);
        new ColumnNotes(this, sample, options).AddPassed(use);
        if (use.Length is not { } length) return;
        LengthCheck = LengthCheck.Of(sample, use, ref length);
        (chosen[length.Role], DurationUnit) = (length.Columns, length.Unit);

        // The times and the lengths of a trace are on one clock.
        if (length.Role == Role.Duration && Reader(start).Numbers?.Elapsed is { } elapsed)
        {
            DurationUnit ??= elapsed;
            if (sample[length.Columns[0]] == Holding.Numbers) sample.TraceUnit = DurationUnit;
        }

        if (!Has(Role.Wait)) return;
        if (length.Role == Role.Duration) length = Measure.OfLength(sample, length.Columns, DurationUnit);
        Waits = new WaitColumn(this, sample, options, length);
    }

    private void Assume(Role role, Func<int?> find)
    {
        if (Has(role) || options[role] is not null || find() is not { } column) return;
        chosen[role] = [column];
        ByContents.Add(role);
    }

    private bool FindStations()
    {
        int? known = (this[Role.From] ?? this[Role.To])?[0];
        IEnumerable<int> taken = chosen.Values.SelectMany(columns => columns).Where(column => column != known);
        if (new[] { Role.From, Role.To }.Any(role => !Has(role) && options[role] is not null)) return false;
        if (SharedNames.Find(sample, taken, known) is not var (from, to)) return false;
        if (known == (Has(Role.From) ? to : from)) (from, to) = (to, from);
        if (chosen.TryAdd(Role.From, [from])) ByContents.Add(Role.From);
        if (chosen.TryAdd(Role.To, [to])) ByContents.Add(Role.To);
        return true;
    }

    private bool Has(Role role) => chosen.ContainsKey(role);

    private bool Try(Role role)
    {
        int[]? found = options[role] is null && options.Uses(role) ? common.Find(role) : null;
        if (found is not null && !chosen.Values.Any(taken => taken.Intersect(found).Any())) chosen[role] = found;
        return Has(role);
    }
}
