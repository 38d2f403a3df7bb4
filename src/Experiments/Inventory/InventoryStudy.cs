using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>An inventory and the ordering policies to compare on it.</summary>
internal sealed class InventoryStudy(Inventory inventory, IReadOnlyList<Listed<OrderingRecipe>> policies) : Study
{
    public override string MainMetric => OrderingTrial.Cost;

    public override bool LowerIsBetter => true;

    public override IReadOnlyList<string> Highlights => [OrderingTrial.CostRatio, OrderingTrial.FillRate];

    public override IReadOnlyList<string> PolicyNames => [.. policies.Select(policy => policy.Name)];

    public override IEnumerable<string> Describe()
    {
        string demand = inventory.Demand switch
        {
            AdvanceOrderDemand advance => $"orders placed up to {Words.Count(advance.Rates.Length - 1, "period")} ahead",
            MarkovDemand markov => $"Markov demand with {Words.Count(markov.Laws.Length, "state")}",
            _ => inventory.Demand.IsKnown ? "known demand" : "independent demand",
        };
        string size;
        try
        {
            var program = OrderingProgram.First(new InformationChain(DemandForecast.For(inventory, default)));
            program.Admit();
            size = $"The dynamic program starts with {Words.Number(program.States)} states.";
        }
        catch (SolverException error)
        {
            size = $"The optimum is out of reach: {error.Message}.";
        }

        return
        [
            $"An inventory over {Words.Count(inventory.Periods, "period")}, with a lead time of {Words.Number(inventory.LeadTime)} " +
                $"and {demand}; {Words.Count(policies.Count, "policy", "policies")}.",
            size,
        ];
    }

    public override IReadOnlyList<Contender> Solve(StudyContext context)
    {
        var contest = new OrderingContest(inventory, context, policies.Any(policy => policy.Type == OrderingRecipes.Optimal));
        List<Contender> contenders = [];
        foreach (Listed<OrderingRecipe> policy in policies)
        {
            // A policy that is too large to solve is left out, unless that leaves none.
            bool isLastHope = contenders.Count == policies.Count - 1 && contenders.TrueForAll(contender => contender.Trial is null);
            contenders.Add(policy.Blame(() =>
            {
                var contender = Contender.For(policy);
                try
                {
                    policy.Recipe(contest, contender);
                }
                catch (SolverException error) when (!isLastHope)
                {
                    contender.Setting = "too large to solve";
                    contender.State(MainMetric);
                    contender.Notes.Add($"It is left out: {error.Message}.");
                }

                return contender;
            }));
        }

        return contenders;
    }

    public override IEnumerable<string> Conclude(PointResult result)
    {
        PolicyResult? optimal = result.Policies.FirstOrDefault(policy => policy.Type == OrderingRecipes.Optimal);
        if (optimal is not null && result.Value(optimal.Name, MainMetric) is { } least)
        {
            string filled = result.Value(optimal.Name, OrderingTrial.FillRate) is { } rate
                ? $" and {Words.Percent(rate)} of demand met on time"
                : "";
            double orders = result.Value(optimal.Name, "orders") ?? 0;
            yield return $"The least expected cost over {Words.Count(inventory.Periods, "period")} is {Words.Number(least, 5)}, " +
                $"with {Words.Number(orders, 3)} {(Math.Abs(orders - 1) < 5e-4 ? "order" : "orders")} on average{filled}.";
        }

        string[] gaps = [.. result.Policies.Where(policy => policy.Type != OrderingRecipes.Optimal)
            .Select(policy => result.Row(policy.Name, OrderingTrial.CostRatio))
            .Where(row => row?.Value is not null)
            .OrderBy(row => row!.Value)
            .Select(row => $"{row!.Policy} {(row.Exact is null ? "about " : "")}{Excess(row.Value!.Value)}")];
        if (gaps.Length > 0) yield return $"Cost above the optimum: {Words.List(gaps, most: 6)}.";
    }

    private static string Excess(double ratio) => Words.Percent(Math.Max(0, Math.Round(ratio - 1, 9)));
}
