using Rotable.Models;

namespace Rotable.Running;

/// <summary>In a sweep of the size, the smallest that is shown to serve each of the usual shares of customers.</summary>
internal sealed class ServingSizes(ModelDescription model)
{
    private const int MostCases = 4, MostShares = 4;
    private static readonly double[] Shares = [0.5, 0.8, 0.9, 0.95, 0.99, 0.999];

    // By the other swept values: for each share, the smallest size that serves it.
    private readonly OrderedDictionary<string, (double Size, string Policy)?[]> smallest = [];
    private bool hasSeveralPolicies;
    private long inconclusive;

    public IEnumerable<string> Sentences => smallest.Count > MostCases ? [] :
    [
        .. smallest.Select(pair => Sentence(pair.Key, pair.Value)),
        .. inconclusive > 0
            ? [$"That leaves out {Words.Count(inconclusive, "point")} at which the share served is inconclusive, as when next to nobody " +
                $"is lost."]
            : Array.Empty<string>(),
    ];

    public void Add(PointResult point)
    {
        if (point.Point.FirstOrDefault(pair => pair.Key == model.SizeKey).Value is not double size || smallest.Count > MostCases) return;
        hasSeveralPolicies |= point.Policies.Count > 1;
        string others = Coordinates.Text([.. point.Point.Where(pair => pair.Key != model.SizeKey)]);
        ResultRow[] rows = [.. point.Rows.Where(row => row.Metric == model.ServedMetric && row.Subject is null
            && (row.Value ?? row.Replications) is not null)];
        if (rows.Length > 0) smallest.TryAdd(others, new (double, string)?[Shares.Length]);
        if (rows.Any(row => row.TrustedValue is null)) inconclusive++;
        foreach (ResultRow row in rows)
        {
            foreach ((int i, double share) in Shares.Index())
            {
                bool serves = row.TrustedValue - SweepAnswer.Margin(row) >= share - 1e-12;
                if (serves && !(smallest[others][i]?.Size <= size)) smallest[others][i] = (size, row.Policy);
            }
        }
    }

    private string Sentence(string others, (double Size, string Policy)?[] found)
    {
        string start = $"{(others.Length > 0 ? $"At {others}, of" : "Of")} the sizes tried,";

        // Of several shares that one size serves, only the highest is news.
        (double Size, string Policy, string Share)[] steps = [.. found.Index()
            .Where(each => each.Item is { } step && step.Size != found.ElementAtOrDefault(each.Index + 1)?.Size)
            .Select(each => (each.Item!.Value.Size, each.Item.Value.Policy, Words.Percent(Shares[each.Index]))).TakeLast(MostShares)];
        if (steps.Length == 0) return $"{start} none is shown to serve {Words.Percent(Shares[0])} of the customers.";
        IEnumerable<string> parts = steps.Select((step, i) => Words.Number(step.Size) +
            (i == 0 ? $" is the smallest shown to serve {step.Share} of the customers" : $" to serve {step.Share}") +
            (hasSeveralPolicies ? $" (under {step.Policy})" : ""));
        return $"{start} {Words.List(parts)}.";
    }
}
