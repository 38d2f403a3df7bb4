using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>
/// Reads <c>replay</c>: a log file and which of its columns mean what. Null after an error, and also without one if no file is
/// named: a fitted experiment keeps its choice of columns there, ready for <c>--set replay.file=LOG</c>.
/// </summary>
internal static class ReplayReader
{
    private static readonly Form Texts = Form.OneOf(Form.Text, Form.ListOf(Form.Text), Form.Empty);

    private static readonly Key
        FileKey = new("file", Texts, "The log or logs, relative to the experiment file") { Omitted = "no replay" },
        Where = new("where", Form.OneOf(Texts, Form.ByName(Texts)),
            "The rows to keep: COLUMN=VALUE or COLUMN!=VALUE, a list of those, or a map")
        {
            Omitted = "all",
        },
        Unserved = new("unserved", Where.Form, "The rows of requests that were lost, written as `where`") { Omitted = "recognised" };

    private static readonly Key<string> Caution =
        new("caution", Form.Text, "What `fit` found that random customers miss. A run says it while no file is named") { Omitted = "none" };

    private static readonly Key<string> Earlier =
        new("earlier", Form.Choice(LogReplay.Hold, LogReplay.Ignore), "Whether a pool's uses that began before the period keep their units")
        {
            Omitted = "`ignore`",
        };

    private static readonly Key<string>[] Options = [.. LogOptions.Keys.Select(key =>
        new Key<string>(key, Form.Text, $"As `--{key.Replace('_', '-')}` of `fit`") { Omitted = "recognised" })];

    public static Key Key { get; } = new(
        "replay", Form.OneOf(Texts, Form.Map([FileKey, .. Options, Where, Unserved, Earlier, Caution])).Shared("replay"),
            "A log's own customers in place of random ones")
    {
        Omitted = "none",
    };

    public static Replay<LoggedRequest>? Requests(Field field, IReadOnlyList<string> classes) =>
        Read(field, LogKind.Pool, classes, null, replay => replay.Requests());

    public static Replay<LoggedTrip>? Trips(Field field, IReadOnlyList<string> stations, IReadOnlyList<string?>? ids = null) =>
        Read(field, LogKind.Network, stations, ids, replay => replay.Trips());

    private static Replay<T>? Read<T>(
        Field field, LogKind kind, IReadOnlyList<string> names, IReadOnlyList<string?>? ids, Func<LogReplay, Replay<T>> convert)
        where T : struct, ILogged
    {
        Section map = field.MapOr(FileKey);
        string? timeUnit = map.TimeUnit;
        Field? file = map.Find(FileKey) is { IsEmpty: false } named ? named : null;
        Field[] files = [.. Each(file).Select(each => each.FromWorkingFolder())];
        Dictionary<string, string> values = [];
        foreach (Key<string> key in Options)
        {
            if (map.Read(key) is { } text) values[key.Name] = text;
        }

        string[] where = [.. Conditions(map.Find(Where))], unserved = [.. Conditions(map.Find(Unserved))];
        string? caution = map.Read(Caution);
        bool holds = map.Read(Earlier) == LogReplay.Hold;
        if (holds && kind != LogKind.Pool)
            map.Find(Earlier)!.Reject("is for pools; a network's replay starts with every vehicle at a station");
        if (file is not null && timeUnit is null)
            field.Reject("needs the experiment's 'time_unit', to turn the log's dates into model time");
        map.Close();
        if (!map.IsValid) return null;
        try
        {
            var options = new LogOptions(kind, values, where, areFlags: false, unserved);
            if (file is null)
            {
                map.Note("The customers are random: 'replay' names no file. To replay a log's own, " +
                    "add --set replay.file=LOG.");
                if (caution is not null) map.Note(caution);
                return null;
            }

            // Finding each file through the context records it as an input, and reports one that is missing at its own line.
            string?[] paths = [.. files.Select(one => one.ReadFile("log", Existing))];
            if (paths.Contains(null)) return null;
            string use = string.Join('\n',
                [$"{kind} {timeUnit} {holds}", .. paths, .. values.Select(pair => $"{pair}"), .. where, "", .. unserved, "", .. names,
                    .. ids ?? []]);
            TimeUnit unit = TimeUnit.Parse(timeUnit!)!;
            LogReplay Match(Log log) => new(log, names, unit, ids, holds);
            Loaded<T> loaded = files[0].ReadFile(use, _ => Load(paths!, options, unit, Match, convert))!;
            if (loaded.Replay is null) file.Reject(loaded.Words);
            else map.Note(loaded.Words);
            return loaded.Replay;
        }
        catch (LogException error)
        {
            field.Reject(error.Message);
            return null;
        }
    }

    private static Loaded<T> Load<T>(string[] paths, LogOptions options, TimeUnit unit, Func<Log, LogReplay> match,
        Func<LogReplay, Replay<T>> convert)
        where T : struct, ILogged
    {
        try
        {
            Log log = PlaceholderEnds.Read(paths, options);
            LogRepair.Apply(log, unit);
            LogReplay replay = match(log);
            return new Loaded<T>(convert(replay), replay.Summary);
        }
        catch (LogException error)
        {
            return new Loaded<T>(null, error.Message);
        }
    }

    private static string Existing(string path) => File.Exists(path) ? path : throw new FileNotFoundException(null, path);

    private static IReadOnlyList<Field> Each(Field? field) => field is null ? [] : field.IsList ? field.Items() : [field];

    private static IEnumerable<string> Conditions(Field? where)
    {
        if (where is not { IsMap: true }) return Each(where).Select(condition => condition.Text()).OfType<string>();
        return where.AsEntries.SelectMany(entry => Each(entry.Value), (entry, value) => $"{entry.Key}={value.Text()}");
    }

    /// <summary>The replay and its summary, or no replay and the reason.</summary>
    private sealed record Loaded<T>(Replay<T>? Replay, string Words)
        where T : struct, ILogged;
}
