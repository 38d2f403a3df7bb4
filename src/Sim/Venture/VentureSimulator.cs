using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Monte Carlo over demand. A venture has one selling season and no events, so it needs no clock.</summary>
public sealed class VentureSimulator
{
    private readonly Variate demand;
    private readonly RevenueShares? shares;
    private readonly double[] costs;
    private readonly double price, capacity;

    /// <summary>Prepares to simulate a deal. Threads may share the simulator.</summary>
    public VentureSimulator(JointVenture venture, Deal deal)
    {
        deal.RequireFits(venture);
        demand = venture.Demand is UntruncatedNormal law ? new AnySign(law.Mean, law.Scale) : Variate.For(venture.Demand);
        (price, shares) = (venture.Price, deal.Shares);
        costs = [.. venture.Costs.Zip(deal.Investments, (cost, investment) => cost.At(investment))];
        capacity = venture.IsPooled ? deal.Investments.Sum() : deal.Investments.Min();
        IsRandom = !venture.Demand.IsConstant && capacity > venture.Demand.Min;
    }

    /// <summary>The most that a season can sell.</summary>
    internal double Capacity => capacity;

    /// <summary>False if every season sells the same.</summary>
    internal bool IsRandom { get; }

    /// <summary>The average over some independent seasons. Under one key, every deal meets the same demands.</summary>
    public VentureOutcome Run(ReplicationKey key, int seasons)
    {
        Require.Between(seasons, 1, int.MaxValue);
        Xoshiro stream = key.Stream(Purpose.Demand);
        double sales = 0;
        for (int season = 0; season < seasons; season++) sales += double.MinNative(demand.Next(ref stream), capacity);
        double revenue = price * (sales / seasons);
        IEnumerable<double> profits = shares is null ? [] : costs.Select((cost, i) => (shares[i] * revenue) - cost);
        return new VentureOutcome(capacity, revenue - costs.Sum(), [.. profits]);
    }

    /// <summary>Records the seasons that <see cref="Run"/> averages.</summary>
    internal void Trace(ReplicationKey key, int seasons, EventTrace trace)
    {
        Xoshiro stream = key.Stream(Purpose.Demand);
        for (int season = 1; season <= seasons; season++)
        {
            double asked = demand.Next(ref stream), sales = Math.Min(asked, capacity);
            trace.Add(0, "season", season, null, ("demand", asked), ("sales", sales), ("profit", (price * sales) - costs.Sum()));
        }
    }

    private sealed class AnySign(double mean, double sd) : Variate
    {
        public override double Next(ref Xoshiro stream) => mean + (sd * stream.NextNormal());
    }
}
