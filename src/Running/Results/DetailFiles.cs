using Rotable.Sim;

namespace Rotable.Running;

/// <summary>Writes trace.csv and replications.csv.</summary>
internal static class DetailFiles
{
    public static readonly string[] TraceColumns = ["policy", "time", "event", "id", "subject"];
    public static readonly string[] ReplicationColumns = ["policy", "metric", "subject", "replication", "value"];

    public static void WriteTrace(ExperimentResults results, Stream stream)
    {
        string[] own = [.. Policies(results).SelectMany(each => each.Policy.Trace).SelectMany(line => line.Values, (_, cell) => cell.Column)
            .Distinct()];

        // A model's column may be called like a swept path, or like one of the fixed columns.
        using var csv = new CsvTable(stream, results.Paths,
            [.. TraceColumns, .. own.Select(name => TraceColumns.Contains(name) || results.Paths.Contains(name) ? $"model_{name}" : name)]);
        foreach ((PointResult point, PolicyResult policy) in Policies(results))
        {
            foreach (TracedEvent line in policy.Trace)
            {
                csv.Place(point, point.Point.Count);
                csv.Texts(policy.Name);
                csv.Numbers(line.Time);
                csv.Texts(line.Event);
                csv.Numbers(line.Id);
                csv.Texts(line.Subject);
                foreach (string column in own)
                    csv.Numbers(line.Values.Where(cell => cell.Column == column).Select(cell => (double?)cell.Value).FirstOrDefault());

                csv.EndRow();
            }
        }
    }

    public static void WriteReplications(ExperimentResults results, Stream stream)
    {
        using var csv = new CsvTable(stream, results.Paths, ReplicationColumns);
        foreach ((PointResult point, PolicyResult policy) in Policies(results))
        {
            foreach ((string metric, string? subject, IReadOnlyList<double> values) in policy.Replications)
            {
                int beside = point.ValuesBeside(new ResultRow(policy.Name, metric, subject), results.SampledPaths.Count);
                for (int i = 0; i < values.Count; i++)
                {
                    csv.Place(point, beside);
                    csv.Texts(policy.Name, metric, subject);
                    csv.Numbers(i + 1, values[i]);
                    csv.EndRow();
                }
            }
        }
    }

    private static IEnumerable<(PointResult Point, PolicyResult Policy)> Policies(ExperimentResults results) =>
        results.Points.SelectMany(point => point.Policies, (point, policy) => (point, policy));
}
