namespace Rotable.Running;

/// <summary>The point of a sweep at which the main metric is best, under the best of the policies that the sweep affects.</summary>
/// <param name="points">The number of points planned.</param>
internal sealed class BestPoints(int points)
{
    private readonly Dictionary<string, Standing> policies = [];
    private double least = double.PositiveInfinity, most = double.NegativeInfinity;

    public IEnumerable<string> Sentences => policies.Values.Where(each => each.Varies).OrderByDescending(each => each.Best!.Score).Take(1)
        .Select(Sentence);

    public void Add(PointResult point)
    {
        double? place = point.Point is [{ Value: double value }] ? value : null;
        (least, most) = (Math.Min(least, place ?? least), Math.Max(most, place ?? most));
        foreach (ResultRow row in point.Rows.Where(row => row.Metric == point.MainMetric
            && row is { Subject: null, TrustedValue: not null }))
        {
            if (policies.Count < Limits.Policies) policies.TryAdd(row.Policy, new Standing());
            double score = point.LowerIsBetter ? -row.Value!.Value : row.Value!.Value;
            policies.GetValueOrDefault(row.Policy)?.Add(new Entry(point.Label, point.Goal, row, score, place));
        }
    }

    private string Sentence(Standing standing)
    {
        (Entry best, Entry second) = (standing.Best!, standing.Second!);
        double noise = SweepAnswer.Margin(best.Row) + SweepAnswer.Margin(second.Row) + (1e-9 * Math.Abs(best.Score));
        string scope = standing.Count < points ? "the points with a trusted value" : "all points";
        string value = best.Row.Exact is null ? Figures.Estimate(best.Row) : Figures.Brief(best.Row);
        string end = best.Score - second.Score <= noise
            ? $", but {second.Label} {(best.Row.Exact - second.Row.Exact is null ? "cannot be told from it" : "does as well")}"
            : best.Place == least || best.Place == most ? ", at the end of the range tried"
            : "";
        return $"{(policies.Count > 1 ? $"Under {best.Row.Policy}, of" : "Of")} {scope}, {best.Label} has {best.Goal} ({value}){end}.";
    }

    private sealed record Entry(string Label, string Goal, ResultRow Row, double Score, double? Place);

    private sealed class Standing
    {
        public Entry? Best { get; private set; }

        public Entry? Second { get; private set; }

        public int Count { get; private set; }

        public bool Varies { get; private set; }

        public void Add(Entry entry)
        {
            Count++;
            Varies |= Math.Abs(entry.Score - Best?.Score ?? 0) > 1e-9 * Math.Abs(entry.Score);
            if (!(Best?.Score >= entry.Score)) (Best, Second) = (entry, Best);
            else if (!(Second?.Score >= entry.Score)) Second = entry;
        }
    }
}
