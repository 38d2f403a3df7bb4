using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.VentureMetrics;

namespace Rotable.Experiments;

/// <summary>What the output says of a venture in sentences.</summary>
internal static class VentureWords
{
    private const int MostNamed = 4;

    public static string Setting(Deal deal) => deal.Shares?.Values switch
    {
        null => "one owner",
        { Length: <= MostNamed } shares => string.Join(" : ", shares.Select(Words.Percent)),
        { } shares when shares.Max() - shares.Min() < 1e-9 => $"{Words.Percent(shares[0])} each",
        { } shares => $"{Words.Percent(shares.Min())} to {Words.Percent(shares.Max())}",
    };

    public static string? NegativeDemand(JointVenture venture) => venture.DemandMayBeNegative && venture.Demand.Cdf(0) > 1e-6
        ? $"Demand is negative with a chance of {Words.Percent(venture.Demand.Cdf(0))}, which takes " +
            $"{Words.Number(-venture.Revenue(0), 4)} off the expected revenue whatever is built."
        : null;

    public static IEnumerable<string> Notes(JointVenture venture, Deal deal, VentureOutcome outcome, double[] deviationGains)
    {
        string Who(IEnumerable<double> values, Func<double, bool> test) =>
            Words.List(venture.Partners.Zip(values).Where(pair => test(pair.Second)).Select(pair => pair.First.Name), most: MostNamed);

        if (deal.Basis == DealBasis.Breakdown)
        {
            string gain = deal.Disagreement.All(profit => profit == 0) ? "a profit" : "more than its 'disagreement'";
            yield return $"No investments give every partner {gain} at these shares, so there is no deal and nothing is built.";
            yield break;
        }

        if (deal is { Basis: DealBasis.Equilibrium, Disagreement.IsEmpty: false })
            yield return "No investments give every partner more than the equilibrium at these shares, so the equilibrium stands.";

        if (outcome.Capacity == 0) yield return "Nothing is built.";
        else if (Who(deal.Investments, investment => investment == 0) is { Length: > 0 } idle) yield return $"Nothing is built by {idle}.";
        if (Who(outcome.PartnerProfits, profit => profit < -1e-9 * Math.Abs(outcome.Profit)) is { Length: > 0 } losers)
            yield return $"On average, {losers} would lose money.";
        if (Who(deviationGains, gain => gain > 0) is { Length: > 0 } tempted)
            yield return $"The investments must be enforced: {tempted} would gain by building a different amount.";

        if (deal.Basis != DealBasis.Equilibrium || outcome.Capacity == 0 || venture.Partners.Length == 1) yield break;
        if (!venture.IsPooled)
            yield return "This is the strong Nash equilibrium. Any smaller capacity, down to 0, is a Nash equilibrium too.";
        else if (VentureSolver.SplitIsOpen(venture, deal))
            yield return "Other splits of this capacity among the partners can be equilibria too.";
    }

    public static IEnumerable<string> Conclude(VentureOutcome merged, PointResult result, IEnumerable<string> contractsWithShares)
    {
        string earns = merged.Profit < 0 ? $"lose {Words.Number(-merged.Profit)}" : $"earn {Words.Number(merged.Profit)}";
        string builds = merged.Capacity > 0 ? $"a capacity of {Words.Number(merged.Capacity, 4)}" : "nothing";
        yield return $"Merged, the partners would build {builds} and {earns}.";

        string[] kept = [.. contractsWithShares
            .Select(name => (Name: name, Ratio: result.Value(name, ProfitRatio)))
            .Where(contract => contract.Ratio is not null)
            .OrderByDescending(contract => contract.Ratio)
            .Select(contract => contract.Name + (contract.Ratio < 0 ? " makes a loss" : $" keeps {Words.Percent(contract.Ratio!.Value)}"))];
        if (kept.Length > 0) yield return $"Of that profit, {Words.List(kept, most: 6)}.";
    }
}
