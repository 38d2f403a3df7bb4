using System.Text.Json;
using Rotable.Analytics;

namespace Rotable.Running;

/// <summary>
/// Reads results.json back. Every later release must read format 1: a new member may be added here only as an optional one.
/// </summary>
internal static class SavedResults
{
    /// <summary>The results in a folder, whose points are read from the file on each enumeration.</summary>
    /// <exception cref="InputException">It has none, or they cannot be read.</exception>
    public static ExperimentResults Open(string folder, IEnumerable<ModelDescription> known, Interruption interruption)
    {
        string path = Path.Combine(folder, OwnFiles.Json);
        if (File.Exists(path)) return Guard(path, () => ReadHead(path, interruption)).DescribedBy(known).WithDescribedPoints();
        throw new InputException(new Problem(folder, 0, "", File.Exists(folder) ? "is a file; give the results folder"
            : !Directory.Exists(folder) ? "does not exist"
            : ShardFile.In(folder).Any() ? "has shards that are not merged yet; use 'rotable merge'"
            : $"has no {OwnFiles.Json}. If a run was stopped, its command goes on from where it was"));
    }

    private static ExperimentResults ReadHead(string path, Interruption interruption)
    {
        Dictionary<string, JsonElement> head = [];
        using (var cursor = new JsonCursor(path, interruption))
        {
            while (cursor.NextName() is { } name)
            {
                if (name is not ("results" or "points")) head[name] = cursor.Value();
            }
        }

        if (head["format"].GetInt32() is not 1 and var format)
            throw new InputException(new Problem(path, 0, "", $"has format {format}, which needs a later version of Rotable"));
        return new ExperimentResults
        {
            Complete = head["complete"].GetBoolean(),
            Name = Text(head["name"]),
            Model = Text(head["model"]),
            Description = head.TryGetValue("description", out JsonElement stored) ? DescriptionJson.Read(stored.GetRawText()) : null,
            TimeUnit = head["time_unit"].GetString(),
            Version = Text(head["version"]),
            Simulated = head["simulated"].GetBoolean(),
            SweptPaths = List(head["swept"], Text),
            SampledPaths = List(head["sampled"], Text),
            Instances = head["instances"].GetInt32(),
            PointCount = head["point_count"].GetInt32(),
            FailedPoints = head["failed_points"].GetInt32(),
            MissingPoints = head["missing_points"].GetInt32(),
            Agreement = head["agreement"].GetString(),
            Disagreements = head["disagreements"].GetInt64(),
            ExpectationsChecked = head["expectations_checked"].GetInt32(),
            FailedExpectations = List(head["failed_expectations"], each =>
                new Problem(OwnFiles.Resolved, 0, each.Text("key"), each.Text("message"))),
            Points = ReadPoints(path, interruption),
        };
    }

    private static IEnumerable<PointResult> ReadPoints(string path, Interruption interruption)
    {
        using IEnumerator<JsonElement> points = JsonCursor.Items(path, "points", interruption).GetEnumerator();
        using IEnumerator<JsonElement> rows = JsonCursor.Items(path, "results", interruption).GetEnumerator();
        while (Guard(path, () => points.MoveNext() ? ReadPoint(points.Current, rows) : null) is { } point) yield return point;
    }

    private static PointResult ReadPoint(JsonElement point, IEnumerator<JsonElement> rows) => new()
    {
        Point = [.. point.GetProperty("point").EnumerateObject().Select(pair =>
            KeyValuePair.Create(
                pair.Name, pair.Value.ValueKind == JsonValueKind.Number ? pair.Value.GetDouble() : (object)Text(pair.Value)))],
        Instance = (int?)point.Number("instance"),
        Statistic = point.GetProperty("statistic").GetString(),
        Failure = point.GetProperty("failure").GetString(),
        Complete = point.GetProperty("complete").GetBoolean(),
        MainMetric = point.Text("main_metric"),
        LowerIsBetter = point.GetProperty("lower_is_better").GetBoolean(),
        Highlights = point.List("highlights", Text),
        Conclusion = point.List("conclusion", Text),
        Notes = point.List("notes", Text),
        Policies = point.List("policies", ReadPolicy),
        Comparisons = point.List("comparisons", pair => new Comparison(pair.Text("policy"), pair.Text("versus"),
            pair.Number("exact"), pair.Number("estimate"), pair.Number("half_width"), (int?)pair.Number("replications"))),
        Rows = ReadRows(rows, point.GetProperty("row_count").GetInt32()),
    };

    private static List<ResultRow> ReadRows(IEnumerator<JsonElement> source, int count)
    {
        List<ResultRow> rows = [];
        while (rows.Count < count) rows.Add(source.MoveNext() ? ReadRow(source.Current) : throw new JsonException("rows are missing"));
        return rows;
    }

    private static ResultRow ReadRow(JsonElement row) => new(row.Text("policy"), row.Text("metric"), row.GetProperty("subject").GetString())
    {
        Exact = row.Number("exact"),
        Lower = row.Number("lower"),
        Upper = row.Number("upper"),
        Estimate = row.Number("estimate"),
        HalfWidth = row.Number("half_width"),
        Replications = (int?)row.Number("replications"),
        Verdict = row.GetProperty("verdict").GetString() is { } name
            ? Enum.GetValues<Verdict>().First(each => each.Name() == name)
            : null,
    };

    private static PolicyResult ReadPolicy(JsonElement policy) => new(policy.Text("name"), policy.Text("type"))
    {
        Setting = policy.Text("setting"),
        Warmup = policy.Number("warmup"),
        Horizon = policy.Number("horizon"),
        Notes = policy.List("notes", Text),
        Tables = policy.List("tables", table =>
            new ResultTable(table.Text("name"), table.List("columns", Text), table.List("rows", row => List(row, Number)))),
    };

    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException(new Problem(path, 0, "", $"is damaged, or was not written by Rotable: {error.Message}"));
        }
    }

    private static string Text(JsonElement value) => value.GetString() ?? throw new JsonException("a text is null");

    private static string Text(this JsonElement owner, string name) => Text(owner.GetProperty(name));

    private static double? Number(JsonElement value) => value.ValueKind == JsonValueKind.Null ? null : value.GetDouble();

    private static double? Number(this JsonElement owner, string name) => Number(owner.GetProperty(name));

    private static T[] List<T>(JsonElement list, Func<JsonElement, T> read) => [.. list.EnumerateArray().Select(read)];

    private static T[] List<T>(this JsonElement owner, string name, Func<JsonElement, T> read) => List(owner.GetProperty(name), read);
}
