using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The share of a class that buys at a price. Policies repeat their prices, so the answers are remembered.</summary>
internal sealed class BuyerShares
{
    private const int SlotBits = 7;

    private readonly (double Price, double Share)[] remembered = new (double, double)[1 << SlotBits];
    private readonly CustomerClass customers;
    private readonly double lowestPrice;

    public BuyerShares(CustomerClass customers, double lowestPrice)
    {
        (this.customers, this.lowestPrice) = (customers, lowestPrice);
        Array.Fill(remembered, (double.NaN, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShareAt(double price)
    {
        ref (double Price, double Share) slot =
            ref remembered[(BitConverter.DoubleToUInt64Bits(price) * 0x9E3779B97F4A7C15) >> (64 - SlotBits)];
        if (slot.Price != price) slot = (price, Compute(price));
        return slot.Share;
    }

    private double Compute(double price) => price >= lowestPrice
        ? customers.Demand!.RateAt(price) / customers.Demand.Market
        : throw new PolicyException(
            $"quoted {Words.Number(price)} to {Words.Quote(customers.Name)}, below its own LowestPrice of {Words.Number(lowestPrice)}");
}
