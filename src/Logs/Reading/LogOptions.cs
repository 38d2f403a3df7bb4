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
    Quantity,
    Vehicle,
    Item,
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
    /// <exception cref="LogException">A value is not allowed.</exception>
    public LogOptions(LogKind kind, IReadOnlyDictionary<string, string> values, IEnumerable<string> where, bool areFlags = true)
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
        Where = [.. where.Select(ReadCondition).OfType<Condition>()];
        if (errors.Count > 0) throw new LogException(string.Join("; ", errors));

        Condition? ReadCondition(string text)
        {
            Condition? condition = Condition.Parse(text);
            if (condition is null)
                errors.Add($"{Spell("where")} must have the form COLUMN=VALUE or COLUMN!=VALUE, not {Words.Quote(text)}");
            return condition;
        }
    }

    /// <summary>Every key but <c>where</c>, which may be repeated.</summary>
    public static ImmutableArray<string> Keys { get; } =
        [
        .. Enum.GetValues<Role>().Select(Key),
        "duration_unit", "lead_unit", "fee_per", "date_order", "time_zone", "decimal", "sheet", "encoding",
        "since", "until",
    ];

    public LogKind Kind { get; }

    public IReadOnlyDictionary<string, string> Values { get; }

    public ImmutableArray<Condition> Where { get; }

    public Period Period { get; }

    public TimeUnit? DurationUnit { get; }

    public TimeUnit? LeadUnit { get; }

    public TimeUnit? FeePer { get; }

    public DateOrder? DateOrder { get; }

    public char? DecimalMark { get; }

    public DateTimeZone? Zone { get; }

    public string? Sheet => Values.GetValueOrDefault("sheet");

    public string? Encoding => Values.GetValueOrDefault("encoding");

    /// <summary>The column or columns named for a role, as typed.</summary>
    public string? this[Role role] => Values.GetValueOrDefault(Key(role));

    public static string Key<T>(T name)
        where T : struct, Enum => System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(name.ToString());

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
        Role.Class or Role.Fee => Kind == LogKind.Pool,
        Role.Booked or Role.Lead => Kind != LogKind.Network,
        _ => true,
    };
}
