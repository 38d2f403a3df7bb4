using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>
/// What the customers of a class would pay. It is worked out from the curve's parameters, and not from the rate of buyers that the
/// solvers use, so that a wrong rate cannot agree with itself. A customer's rank is the share of the market that would pay more.
/// </summary>
internal abstract class Valuations
{
    // A market of more than this many times what the pool can serve is too slow to draw whole.
    private const double MostMarket = 64;

    /// <summary>Whether customers can be drawn by rank, so that those who would not pay the lowest price can be left out.</summary>
    public virtual bool HasRanks => true;

    public static Valuations Of(CustomerClass customers, int units) => customers.Demand switch
    {
        LinearDemand curve => new ByRank(rank => (1 - rank) * curve.Market / curve.Sensitivity),
        ExponentialDemand curve => new ByRank(rank => -Math.Log(rank) / curve.Sensitivity),
        LogisticDemand curve when Math.Exp(-curve.Sensitivity * curve.Midpoint) is var cut =>
            new ByRank(rank => Math.Max(0, curve.Midpoint + (Math.Log((1 - rank + cut) / rank) / curve.Sensitivity))),
        ReciprocalDemand curve => new ByRank(rank => curve.Floor + (curve.Scale / (rank * curve.Market))),
        ValuationDemand curve when curve.Market * customers.MeanDuration <= MostMarket * Math.Max(1, units) =>
            new Drawn(Variate.For(curve.Law)),
        var curve => new ByShare(curve!),
    };

    /// <summary>Draws a customer from a band of ranks, as a number for <see cref="Buys"/>.</summary>
    public virtual double Draw(ref Xoshiro stream, double bottom, double width) => bottom + (width * stream.NextUniform());

    public abstract bool Buys(double customer, double price);

    /// <summary>The most that a customer would pay.</summary>
    public abstract double Of(double customer);

    private sealed class ByRank(Func<double, double> valuation) : Valuations
    {
        public override double Of(double customer) => valuation(customer);

        public override bool Buys(double customer, double price) => valuation(customer) >= price;
    }

    private sealed class Drawn(Variate valuation) : Valuations
    {
        public override bool HasRanks => false;

        public override double Draw(ref Xoshiro stream, double bottom, double width) => valuation.Next(ref stream);

        public override double Of(double customer) => customer;

        public override bool Buys(double customer, double price) => customer >= price;
    }

    // The one case that asks the curve itself. Policies repeat their prices, so the answers are remembered.
    private sealed class ByShare(DemandCurve curve) : Valuations
    {
        private const int SlotBits = 7;
        private readonly (double Price, double Share)[] remembered = [.. Enumerable.Repeat((double.NaN, 0.0), 1 << SlotBits)];

        public override double Of(double customer) => curve.PriceAt(customer * curve.Market);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public override bool Buys(double customer, double price)
        {
            ref (double Price, double Share) slot =
                ref remembered[(BitConverter.DoubleToUInt64Bits(price) * 0x9E3779B97F4A7C15) >> (64 - SlotBits)];
            if (slot.Price != price) slot = (price, curve.RateAt(price) / curve.Market);
            return customer < slot.Share;
        }
    }
}
