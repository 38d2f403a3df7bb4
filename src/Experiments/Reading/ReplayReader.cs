using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>
/// Reads <c>replay</c>: a log file and which of its columns mean what. Null after a fault, and also without one if no file is
/// named: a fitted experiment keeps its choice of columns there, ready for <c>--set replay.file=LOG</c>.
/// </summary>
internal static class ReplayReader
{
    public static Replay<LoggedRequest>? Requests(Field field, IReadOnlyList<string> classes, string? timeUnit) =>
        Read(field, LogKind.Pool, classes, timeUnit, replay => replay.Requests());

    public static Replay<LoggedTrip>? Trips(Field field, IReadOnlyList<string> stations, string? timeUnit) =>
        Read(field, LogKind.Network, stations, timeUnit, replay => replay.Trips());

    private static Replay<T>? Read<T>(Field field, LogKind kind, IReadOnlyList<string> names, string? timeUnit,
        Func<LogReplay, Replay<T>> convert)
        where T : struct, ILogged
    {
        Section map = (field.IsMap ? field : new Field(new MapNode(field.Node.Place, [])
            .With("file", field.Node), field.Path, field.Context)).Map()!;
        Field? file = map.Optional("file") is { Node: not ScalarNode { Text: null } } named ? named : null;
        Field[] files = [.. Each(file).Select(FromWhereItWasTyped)];
        Dictionary<string, string> values = [];
        foreach (string key in LogOptions.Keys)
        {
            if (map.Optional(key)?.Text() is { } text) values[key] = text;
        }

        string[] where = [.. Conditions(map.Optional("where"))];
        if (file is not null && timeUnit is null)
            field.Reject("needs the experiment's 'time_unit', to turn the log's dates into model time");
        map.Close();
        if (!map.IsSound) return null;
        try
        {
            var options = new LogOptions(kind, values, where, areFlags: false);
            if (file is null)
            {
                field.Context.Notes.Add("The customers are random: 'replay' names no file. To replay a log's own, " +
                    "add --set replay.file=LOG.");
                return null;
            }

            // Finding each file through the context records it as an input, and reports one that is missing at its own line.
            string?[] paths = [.. files.Select(one => field.Context.Files.Load(one, "log", Existing))];
            if (paths.Contains(null)) return null;
            string use = string.Join('\n', [$"{kind} {timeUnit}", .. paths, .. values.Select(pair => $"{pair}"), .. where, "", .. names]);
            Loaded<T> loaded = field.Context.Files.Load(files[0], use,
                _ => Load(paths!, options, names, TimeUnit.Parse(timeUnit!)!, convert))!;
            if (loaded.Replay is null) file.Reject(loaded.Words);
            else field.Context.Notes.Add(loaded.Words);
            return loaded.Replay;
        }
        catch (LogException error)
        {
            field.Reject(error.Message);
            return null;
        }
    }

    private static Loaded<T> Load<T>(string[] paths, LogOptions options, IReadOnlyList<string> names, TimeUnit unit,
        Func<LogReplay, Replay<T>> convert)
        where T : struct, ILogged
    {
        try
        {
            var replay = new LogReplay(LogReader.Read(paths, options), names, unit);
            return new Loaded<T>(convert(replay), replay.Summary);
        }
        catch (LogException error)
        {
            return new Loaded<T>(null, error.Message);
        }
    }

    private static string Existing(string path) => File.Exists(path) ? path : throw new FileNotFoundException(null, path);

    private static IReadOnlyList<Field> Each(Field? field) => field is null ? [] : field.IsList ? field.Items() : [field];

    // A path in the file starts from the file's folder; one on the command line, from where the user stands.
    private static Field FromWhereItWasTyped(Field file) =>
        file.Node is ScalarNode { Text: { } path } node && node.Place.Source.StartsWith("--set", StringComparison.Ordinal)
            && File.Exists(path)
            ? new Field(node with { Text = Path.GetFullPath(path) }, file.Path, file.Context)
            : file;

    private static IEnumerable<string> Conditions(Field? where)
    {
        if (where?.Node is not MapNode map) return Each(where).Select(condition => condition.Text()).OfType<string>();
        return map.Entries.SelectMany(entry => Each(new Field(entry.Value, $"{where.Path}.{entry.Key}", where.Context)),
            (entry, value) => $"{entry.Key}={value.Text()}");
    }

    /// <summary>The replay and its summary, or no replay and the reason.</summary>
    private sealed record Loaded<T>(Replay<T>? Replay, string Words)
        where T : struct, ILogged;
}
