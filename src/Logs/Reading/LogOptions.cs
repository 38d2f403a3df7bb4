using System.Collections.Immutable;
using NodaTime;
using Rotable.Models;

namespace Rotable.Logs;

/// <summary>The models that can be fitted to a log.</summary>
public enum LogKind
{
    /// <summary>Units that are lent and come back.</summary>
    Pool,

    /// <summary>Trips between stations.</summary>
    Network,

    /// <summary>Demand for one item.</summary>
    Inventory,
}

/// <summary>What a column can mean.</summary>
internal enum Role
{
    Start,
    End,
    Duration,
    From,
    To,
    Class,
    Booked,
    Lead,
    Fee,
    Cancelled,
    CancelledOn,
    Quantity,
    Vehicle,
    Item,
    Wait,
    Needs,
}

/// <summary>How to read a log. The flags of <c>fit</c> and the keys of <c>replay</c> are the same words.</summary>
internal sealed class LogOptions
{
    /// <summary>In place of a column's name: leave out what would be recognised.</summary>
    public const string None = "none";

    private readonly bool areFlags;

    /// <param name="kind">The model that the log is read for.</param>
    /// <param name="values">The text given for each of the <see cref="Keys"/>.</param>
    /// <param name="where">Conditions such as <c>site=Hub</c>.</param>
    /// <param name="areFlags">Whether messages should speak of flags rather than keys.</param>
    /// <param name="unserved">The conditions that the rows of lost requests meet, or <see cref="None"/>.</param>
    /// <exception cref="LogException">A value is not allowed.</exception>
    public LogOptions(LogKind kind, IReadOnlyDictionary<string, string> values, IEnumerable<string> where, bool areFlags = true,
        IReadOnlyList<string>? unserved = null)
    {
        (Kind, Values, this.areFlags) = (kind, values, areFlags);
        List<string> errors = [];
        T? Read<T>(string key, Func<string, T?> parse, string allowed)
        {
            if (!values.TryGetValue(key, out string? text)) return default;
            T? value = parse(text.Trim().ToLowerInvariant());
            if (value is null) errors.Add($"{Spell(key)} must be {allowed}, not {Words.Quote(text)}");
            return value;
        }

        const string Units = "second, minute, hour, day or week";
        DurationUnit = Read("duration_unit", TimeUnit.Parse, $"millisecond, {Units}");
        LeadUnit = Read("lead_unit", TimeUnit.Parse, Units);
        WaitUnit = Read("wait_unit", TimeUnit.Parse, $"millisecond, {Units}");
        StartIsArrival = Read<bool?>("start_is", text => text switch { WaitColumn.Arrival => true, WaitColumn.Use => false, _ => null },
            $"{WaitColumn.Arrival} or {WaitColumn.Use}");
        FeePer = Read("fee_per", text => text == TimeUnit.Use.Name ? TimeUnit.Use : TimeUnit.Parse(text), $"use, {Units}");
        DateOrder = Read<DateOrder?>("date_order", text => text is "dmy" or "mdy" or "ymd" ? Enum.Parse<DateOrder>(text, true) : null,
            "dmy, mdy or ymd");
        DecimalMark = Read<char?>("decimal", text => text switch { "point" or "." => '.', "comma" or "," => ',', _ => null },
            "point or comma");
        Zone = Read("time_zone", Clock.FindZone, "a name from the tz database, such as Europe/London or UTC");
        const string Date = "a date on the log's own clock, such as 2024-03-01 or '2024-03-01 18:00'";
        Period = new Period(
            Read("since", text => Period.ParseBound(text, DateOrder), Date),
            Read("until", text => Period.ParseBound(text, DateOrder), Date));
        if (Period.Since >= Period.Until) errors.Add($"{Spell("since")} must be before {Spell("until")}, which is itself left out");
        MaxDuration = Read("max_duration", GivenLength.Parse, GivenLength.Form);
        Where = Conditions("where", where);
        RecognisesUnserved = kind != LogKind.Inventory && unserved is null or [];
        Unserved = unserved is [None] ? [] : Conditions("unserved", unserved ?? []);
        if (kind == LogKind.Inventory && MaxDuration is not null) errors.Add($"{Spell("max_duration")} is for pools and networks");
        if (kind == LogKind.Inventory && Unserved.Length > 0)
            errors.Add($"{Spell("unserved")} is for pools and networks; in an inventory every row is demand");
        if (errors.Count > 0) throw new LogException(string.Join("; ", errors));

        ImmutableArray<Condition> Conditions(string key, IEnumerable<string> texts)
        {
            errors.AddRange(texts.Where(text => Condition.Parse(text) is null)
                .Select(text => $"{Spell(key)} must have the form COLUMN=VALUE or COLUMN!=VALUE, not {Words.Quote(text)}"));
            return [.. texts.Select(Condition.Parse).OfType<Condition>()];
        }
    }

    /// <summary>Every key but <c>where</c> and <c>unserved</c>, which may be repeated.</summary>
    public static ImmutableArray<string> Keys { get; } =
        [
        .. Enum.GetValues<Role>().Select(Key),
        "duration_unit", "lead_unit", "wait_unit", "start_is", "fee_per", "date_order", "time_zone", "decimal", "sheet", "encoding",
        "since", "until", "max_duration",
    ];

    public LogKind Kind { get; }

    public IReadOnlyDictionary<string, string> Values { get; }

    public ImmutableArray<Condition> Where { get; }

    public ImmutableArray<Condition> Unserved { get; }

    /// <summary>Whether a status may mark a lost request, as nothing was said of them.</summary>
    public bool RecognisesUnserved { get; }

    public Period Period { get; }

    public GivenLength? MaxDuration { get; }

    public TimeUnit? DurationUnit { get; }

    public TimeUnit? LeadUnit { get; }

    public TimeUnit? WaitUnit { get; }

    /// <summary>Whether the start is the arrival of a customer who then waits; null if the log is to tell.</summary>
    public bool? StartIsArrival { get; }

    public TimeUnit? FeePer { get; }

    public DateOrder? DateOrder { get; }

    public char? DecimalMark { get; }

    public DateTimeZone? Zone { get; }

    /// <summary>The ends, on the even clock, that stand for none.</summary>
    public ImmutableArray<long> NoEnds { get; private set; } = [];

    public string? Sheet => Values.GetValueOrDefault("sheet");

    public string? Encoding => Values.GetValueOrDefault("encoding");

    /// <summary>The column or columns named for a role, as typed.</summary>
    public string? this[Role role] => Values.GetValueOrDefault(Key(role));

    public static string Key<T>(T name)
        where T : struct, Enum => System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(name.ToString());

    public LogOptions WithNoEnds(IEnumerable<long> ends)
    {
        var copy = (LogOptions)MemberwiseClone();
        copy.NoEnds = [.. ends];
        return copy;
    }

    /// <summary>A key, and perhaps a value for it, as the user would type them.</summary>
    public string Spell(string key, string? value = null) => areFlags
        ? $"--{key.Replace('_', '-')} {value}".TrimEnd()
        : value is null ? $"'{key}'" : $"'{key}: {value}'";

    public string Spell(Role role) => Spell(Key(role));

    public bool Uses(Role role) => role switch
    {
        Role.End or Role.Duration => Kind != LogKind.Inventory,
        Role.From or Role.To or Role.Vehicle => Kind == LogKind.Network,
        Role.Item => Kind == LogKind.Inventory,
        Role.Class or Role.Fee or Role.CancelledOn or Role.Wait or Role.Needs => Kind == LogKind.Pool,
        Role.Booked or Role.Lead => Kind != LogKind.Network,
        _ => true,
    };
}
