using Rotable.Models;

namespace Rotable.Running;

/// <summary>What the items of a sweep add up to, under each policy and at each of the other swept values.</summary>
/// <param name="metrics">Those that may be added.</param>
internal sealed class ItemTotals(IReadOnlyList<string> metrics)
{
    private const int MostCases = 8;

    private readonly OrderedDictionary<(string Others, string Policy), Case> cases = [];

    public IEnumerable<string> Sentences => cases.Count > MostCases ? [] : cases.Select(Sentence).OfType<string>();

    public void Add(PointResult point)
    {
        if (cases.Count > MostCases) return;
        string others = Coordinates.Text(point.Point.Where(pair => pair.Key != ItemList.Coordinate));
        foreach (PolicyResult policy in point.Policies)
        {
            if (!cases.TryGetValue((others, policy.Name), out Case? sums))
                cases[(others, policy.Name)] = sums = new Case(new Total[metrics.Count]);
            sums.Items++;
            foreach ((int i, string metric) in metrics.Index())
            {
                if (point.Row(policy.Name, metric) is { TrustedValue: { } value } row)
                    sums.Totals[i] = sums.Totals[i].With(value, isSimulated: row.Exact is null);
            }
        }
    }

    private string? Sentence(KeyValuePair<(string Others, string Policy), Case> pair)
    {
        ((string others, string policy), Case sums) = pair;
        string[] parts = [.. metrics.Zip(sums.Totals).Where(each => each.Second.Items > 0)
            .Select(each => $"{each.First.Replace('_', ' ')} {each.Second.Say(sums.Items)}")];
        string under = cases.Keys.Any(key => key.Policy != policy) ? $" under {policy}" : "";
        string place = others.Length > 0 ? $" at {others}" : "";
        return parts.Length == 0 ? null : $"Totals over {Words.Count(sums.Items, "item")}{under}{place}: {string.Join("; ", parts)}.";
    }

    private sealed record Case(Total[] Totals)
    {
        public int Items { get; set; }
    }

    private readonly record struct Total(double Sum, int Items, bool IsSimulated)
    {
        public Total With(double value, bool isSimulated) => new(Sum + value, Items + 1, IsSimulated || isSimulated);

        public string Say(int of) => (IsSimulated ? $"about {Words.Number(Sum, 4)}" : Words.Number(Sum))
            + (Items < of ? $" (of the {Words.Number(Items)} with a value)" : "");
    }
}
