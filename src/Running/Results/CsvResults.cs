using Rotable.Analytics;

namespace Rotable.Running;

/// <summary>Writes results.csv: the rows of results.json, with one column a varied path.</summary>
internal static class CsvResults
{
    /// <summary>The columns that follow those of the point.</summary>
    public static readonly string[] Columns =
        ["policy", "metric", "subject", "exact", "lower", "upper", "estimate", "half_width", "replications", "verdict"];

    public static void Write(ExperimentResults results, Stream stream)
    {
        using var csv = new CsvTable(stream, results.Paths, Columns);
        foreach (PointResult point in results.Points)
        {
            foreach (ResultRow row in point.Rows)
            {
                csv.Place(point, point.ValuesBeside(row, results.SampledPaths.Count));
                csv.Texts(row.Policy, row.Metric, row.Subject);
                csv.Numbers(row.Exact, row.Lower, row.Upper, row.Estimate, row.HalfWidth, row.Replications);
                csv.Texts(row.Verdict?.Name());
                csv.EndRow();
            }
        }
    }
}
