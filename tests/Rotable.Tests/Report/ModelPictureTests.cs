namespace Rotable.Tests;

/// <summary>The report finds the rows and tables that the models really give.</summary>
public class ModelPictureTests
{
    private const string Pricing = """
        model: pool
        units: 4
        classes: [{name: all, demand: {type: linear, market: 4, sensitivity: 1}, duration: {type: exponential, mean: 1}}]
        policies: [optimal-dynamic, best-static]
        """;

    private const string Admission = """
        model: pool
        units: 10
        classes:
          - {name: brief, rate: 25, fee: 10, duration: {type: exponential, mean: 0.2}}
          - {name: slow, rate: 10, fee: 5, duration: {type: exponential, mean: 1}}
        policies: [optimal-admission, complete-sharing]
        """;

    private const string Network = """
        model: network
        vehicles: 6
        trip: 1
        stations: [{name: port, rate: 1}, {name: hill, rate: 2}]
        routing: [[0.5, 0.5], [0.5, 0.5]]
        size: {availability: 0.4}
        """;

    private const string Inventory = """
        model: inventory
        periods: 4
        fixed_cost: 10
        holding_cost: 1
        backlog_cost: 5
        demand: {type: advance-orders, rates: [2, 1, 1]}
        policies: [optimal-ordering]
        """;

    private const string Venture = """
        model: venture
        resources: pooled
        price: 1200
        demand: {type: normal, mean: 800, sd: 100}
        partners: [{name: north, cost: {quadratic: 1}}, {name: south, cost: {quadratic: 2}}]
        policies: [merger, equal-shares]
        """;

    [Theory]
    [InlineData(Pricing, "price-by-occupancy.svg", "Units in use", "best-static")]
    [InlineData(Pricing + "\nsize: {unit_cost: 0.3}", "profit-by-size.svg", "Net profit per unit of time", "most profitable size")]
    [InlineData(Pricing + "\nsize: {availability: 0.9}", "availability-by-size.svg", "Units", "smallest size that reaches the target")]
    [InlineData(Admission, "switching-curve.svg", "slow busy", "no unit free")]
    [InlineData(Admission, "rejection-by-class.svg", "Rejection probability", "slow")]
    [InlineData(Network, "availability-by-station.svg", "hill", "limit for a very large fleet")]
    [InlineData(Network, "lowest-availability-by-size.svg", "Vehicles", "smallest size that reaches the target")]
    [InlineData(Network + "\ndocks: 4", "availability-by-station.svg", "hill", "dock free availability (approximation)")]
    [InlineData(Inventory, "cost-parts.svg", "Expected cost", "backlog cost")]
    [InlineData(Inventory, "order-levels-optimal-ordering.svg", "order up to", "minimum to maximum")]
    [InlineData(Venture, "profit-by-partner.svg", "Expected profit", "south")]
    public void Each_model_gets_its_picture(string yaml, string chart, string oneLabel, string another)
    {
        List<string> labels = new WrittenReport(Run.Parse(yaml).Solve()).Labels(chart);
        Assert.Contains(oneLabel, labels);
        Assert.Contains(another, labels);
    }
}
