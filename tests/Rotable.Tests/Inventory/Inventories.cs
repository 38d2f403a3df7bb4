using System.Globalization;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Tests;

/// <summary>Inventories for tests: fixed ones, and small random ones with every feature.</summary>
internal static class Inventories
{
    public const string Plain = """
        model: inventory
        periods: 6
        fixed_cost: 20
        holding_cost: 1
        backlog_cost: 9
        demand: {type: poisson, mean: 4}
        policies: [optimal-ordering]
        run: {replications: 4000}
        """;

    public const string Steady = """
        model: inventory
        periods: steady
        fixed_cost: 20
        holding_cost: 1
        backlog_cost: 9
        demand: {type: poisson, mean: 4}
        policies: [optimal-ordering]
        run: {replications: 32, horizon: 2000}
        """;

    /// <summary>An instance of Shi's Table A.2.</summary>
    public static Inventory TableA2(double fixedCost, double backlogCost, params double[] rates) =>
        new(12, PeriodDemand.AdvanceOrders(rates), fixedCost, 1, backlogCost, leadTime: 2);

    /// <summary>The <c>demand</c> is by period, Markov or ordered in advance, in turn with the seed.</summary>
    public static string Random(int seed, int mostPeriods = 5, bool steadyCosts = false)
    {
        var random = new Random(seed);
        int periods = random.Next(2, mostPeriods + 1), lead = random.Next(3);
        string Text<T>(T value) => Convert.ToString(value, CultureInfo.InvariantCulture)!;
        string List<T>(int count, Func<T> make) => $"[{string.Join(", ", Enumerable.Range(0, count).Select(_ => Text(make())))}]";
        string Cost(int least, int most) =>
            steadyCosts || random.Next(2) == 0 ? $"{random.Next(least, most + 1)}" : List(periods, () => random.Next(least, most + 1));
        string Law() => $"{{type: discrete, values: {List(3, () => random.Next(4))}, weights: {List(3, () => random.Next(1, 5))}}}";
        string Row() => random.GetItems(["[0.8, 0.2]", "[0.5, 0.5]", "[0.1, 0.9]", "[0, 1]"], 1)[0];
        string demand = (seed % 3) switch
        {
            0 => List(periods + lead, Law),
            1 => $"{{type: markov, states: {List(2, Law)}, transitions: {List(2, Row)}, start: {Row()}}}",
            _ => $"{{type: advance-orders, rates: {List(random.Next(1, lead + 5), () => random.Next(4) / 2.0)}}}",
        };
        return $$"""
            model: inventory
            periods: {{periods}}
            lead_time: {{lead}}
            fixed_cost: {{(random.Next(5) == 0 ? "0" : Cost(0, 15))}}
            holding_cost: {{Cost(0, 3)}}
            backlog_cost: {{Cost(1, 9)}}
            unit_cost: {{(random.Next(2) == 0 ? "0" : Cost(0, 3))}}
            order_capacity: {{(random.Next(2) == 0 ? "none" : $"{random.Next(1, 5)}")}}
            initial_stock: {{random.Next(-2, 5)}}
            demand: {{demand}}
            policies:
              - optimal-ordering
              - randomized-balancing
              - {type: randomized-balancing, name: other, beta: 0.5, gamma: 2, eta: 4, end_rule: on}
              - triple-balancing
              - {type: reorder-point, reorder_at: {{random.Next(-1, 3)}}, order_up_to: {{random.Next(3, 8)}}}
              - {type: base-stock, level: {{random.Next(1, 6)}}.5}
            run: {seed: {{seed}}, replications: 3000}
            """;
    }

    /// <summary>Edits that give a random file orders under way and booked, a discount, salvage and, for even seeds, lost sales.</summary>
    public static string[] Extras(int seed, string yaml)
    {
        var random = new Random(~seed);
        Inventory inventory = Read(yaml);
        string Amounts(int most) => $"[{string.Join(", ", Enumerable.Range(0, random.Next(most + 1)).Select(_ => random.Next(4)))}]";
        List<string> edits =
        [
            $"on_order={Amounts(inventory.LeadTime + 1)}",
            $"discount_factor={random.GetItems(["1", "0.9", "0.5"], 1)[0]}",
            $"salvage_value={random.Next((int)inventory.UnitCost.Min() + 1)}",
        ];
        if (inventory.Demand is AdvanceOrderDemand) return [.. edits, $"demand.booked={Amounts(inventory.Horizon)}"];
        if (seed % 2 == 1) return [.. edits];
        return
        [
            .. edits, "backlog_cost=none", $"lost_sale_cost=[{string.Join(", ", inventory.BacklogCost)}]",
            $"initial_stock={random.Next(5)}",
            "policies=[optimal-ordering, best-base-stock, {type: reorder-point, reorder_at: 2, order_up_to: 5.5}]",
        ];
    }

    /// <summary>The model that a file describes.</summary>
    public static Inventory Read(string yaml, params string[] edits) =>
        ((Experiments.InventoryScenario)Run.Parse(yaml, edits).Plan.Example.Plan!.Scenario).Inventory;

    public static IOrderingPolicy Policy(Func<InventoryReview, double> order) => new Given(order);

    private sealed class Given(Func<InventoryReview, double> order) : IOrderingPolicy
    {
        public double Order(InventoryReview review) => order(review);
    }
}
