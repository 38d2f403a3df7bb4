using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Units that get a bid price together: one resource, or the resources among which an upgrade chooses. A class that may be upgraded
/// needs none of them in particular, but does need a unit of their sum.
/// </summary>
/// <param name="Resources">Their indices.</param>
/// <param name="Units">Their units.</param>
/// <param name="Needed">By class, the fewest of those that a request takes.</param>
internal sealed record PricedResource(int[] Resources, int Units, int[] Needed)
{
    public static PricedResource[] Of(ResourceLayout layout)
    {
        List<int[]> choices =
            [.. layout.Options.Select((options, j) => layout.Uses[j].Where(r => options.Any(need => need[r] != options[0][r])).ToArray())
            .Where(set => set.Length > 1)];

        // Upgrades that overlap compete for all their resources together.
        IEnumerable<int[]> joined = choices.Select(set => Enumerable.Range(0, choices.Count)
            .Aggregate(set, (all, _) =>
                [.. choices.Where(other => other.Intersect(all).Any()).SelectMany(other => other).Distinct().Order()]));
        return
        [
            .. Enumerable.Range(0, layout.Count).Select(r => new[] { r }).Concat(choices).Concat(joined).DistinctBy(set =>
                string.Join(' ', set))
                .Select(set => new PricedResource(
                    set, set.Sum(r =>
                        layout.Capacities[r]), [.. layout.Options.Select(options => options.Min(need => set.Sum(r => need[r])))]))
                .Where(each => each.Needed.Any(units => units > 0)),
        ];
    }

    /// <summary>How many of its units a request takes.</summary>
    public int TakenBy(ResourceLayout layout, int j, int option, int units) =>
        layout.Count == 1 ? units : Resources.Sum(r => layout.Options[j][option][r]);
}
