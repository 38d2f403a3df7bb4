using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Rotable.Analytics;

namespace Rotable.Running;

/// <summary>Writes results.json.</summary>
internal static class JsonResults
{
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All), NewLine = "\n" };

    public static void Write(ExperimentResults results, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            json.WriteStartObject();
            json.WriteNumber("format", 1);
            json.WriteBoolean("complete", results.Complete);
            json.WriteString("name", results.Name);
            json.WriteString("model", results.Model);
            json.WriteString("time_unit", results.TimeUnit);
            json.WriteString("version", results.Version);
            json.WriteBoolean("simulated", results.Simulated);
            if (results.Shard is { } shard) json.WriteString("shard", shard.ToString());
            json.WriteTexts("swept", results.SweptPaths);
            json.WriteTexts("sampled", results.SampledPaths);
            json.WriteNumber("instances", results.Instances);
            json.WriteNumber("point_count", results.PointCount);
            json.WriteNumber("failed_points", results.FailedPoints);
            json.WriteNumber("missing_points", results.MissingPoints);
            json.WriteString("agreement", results.Agreement);
            json.WriteNumber("disagreements", results.Disagreements);
            json.WriteNumber("expectations_checked", results.ExpectationsChecked);
            json.WriteObjects("failed_expectations", results.FailedExpectations, problem =>
            {
                json.WriteString("key", problem.Key);
                json.WriteString("message", problem.Message);
            });
            json.WriteStartArray("results");
            foreach (PointResult point in results.Points)
                json.WriteItems(point.Rows, row => WriteRow(json, point, row, results.SampledPaths.Count));
            json.WriteEndArray();
            json.WriteObjects("points", results.Points, point => WriteDetails(json, point));
            json.WritePropertyName("description");
            json.WriteRawValue(DescriptionJson.Write(results.Description));
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteRow(Utf8JsonWriter json, PointResult point, ResultRow row, int sampledPaths)
    {
        WritePoint(json, point, point.ValuesBeside(row, sampledPaths));
        json.WriteString("policy", row.Policy);
        json.WriteString("metric", row.Metric);
        json.WriteString("subject", row.Subject);
        json.WriteOptional("exact", row.Exact);
        json.WriteOptional("lower", row.Lower);
        json.WriteOptional("upper", row.Upper);
        json.WriteOptional("estimate", row.Estimate);
        json.WriteOptional("half_width", row.HalfWidth);
        json.WriteOptional("replications", row.Replications);
        json.WriteString("verdict", row.Verdict?.Name());
    }

    private static void WriteDetails(Utf8JsonWriter json, PointResult point)
    {
        WritePoint(json, point, point.Point.Count);
        json.WriteOptional("instance", point.Instance);
        json.WriteString("statistic", point.Statistic);
        json.WriteNumber("row_count", point.Rows.Count);
        json.WriteBoolean("complete", point.Complete);
        json.WriteString("failure", point.Failure);
        json.WriteString("main_metric", point.MainMetric);
        json.WriteBoolean("lower_is_better", point.LowerIsBetter);
        json.WriteTexts("highlights", point.Highlights);
        json.WriteTexts("conclusion", point.Conclusion);
        json.WriteTexts("notes", point.Notes);
        json.WriteObjects("policies", point.Policies, policy => WritePolicy(json, policy));
        json.WriteObjects("comparisons", point.Comparisons, pair =>
        {
            json.WriteString("policy", pair.Policy);
            json.WriteString("versus", pair.Versus);
            json.WriteOptional("exact", pair.Exact);
            json.WriteOptional("estimate", pair.Estimate);
            json.WriteOptional("half_width", pair.HalfWidth);
            json.WriteOptional("replications", pair.Replications);
        });
    }

    private static void WritePolicy(Utf8JsonWriter json, PolicyResult policy)
    {
        json.WriteString("name", policy.Name);
        json.WriteString("type", policy.Type);
        json.WriteString("setting", policy.Setting);
        json.WriteOptional("warmup", policy.Warmup);
        json.WriteOptional("horizon", policy.Horizon);
        json.WriteTexts("notes", policy.Notes);
        json.WriteObjects("tables", policy.Tables, table =>
        {
            json.WriteString("name", table.Name);
            json.WriteTexts("columns", table.Columns);
            json.WriteStartArray("rows");
            foreach (IReadOnlyList<double?> row in table.Rows)
            {
                json.WriteStartArray();
                foreach (double? cell in row) json.WriteOptionalValue(cell);
                json.WriteEndArray();
            }

            json.WriteEndArray();
        });
    }

    private static void WritePoint(Utf8JsonWriter json, PointResult point, int values)
    {
        json.WriteStartObject("point");
        for (int i = 0; i < values; i++)
        {
            (string path, object value) = point.Point[i];
            if (value is double number) json.WriteNumber(path, number);
            else json.WriteString(path, (string)value);
        }

        json.WriteEndObject();
    }

    private static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        json.WriteItems(items, writeMembers);
        json.WriteEndArray();
    }

    private static void WriteItems<T>(this Utf8JsonWriter json, IEnumerable<T> items, Action<T> writeMembers)
    {
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
            if (json.BytesPending > 1 << 16) json.Flush();
        }
    }

    private static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts) json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private static void WriteOptional(this Utf8JsonWriter json, string name, double? value)
    {
        json.WritePropertyName(name);
        json.WriteOptionalValue(value);
    }

    private static void WriteOptionalValue(this Utf8JsonWriter json, double? value)
    {
        if (value is { } number && double.IsFinite(number)) json.WriteNumberValue(number);
        else json.WriteNullValue();
    }
}
