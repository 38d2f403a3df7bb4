using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>How the partners' investments make up a venture's capacity.</summary>
public enum VentureResources
{
    /// <summary>A sale needs a unit from every partner, so capacity is the smallest investment.</summary>
    Complementary,

    /// <summary>Any partner's unit will do, so capacity is the sum of the investments.</summary>
    Pooled,
}

/// <summary>A member of a joint venture.</summary>
/// <param name="Name">Its name in the results.</param>
/// <param name="Cost">What its investment costs it.</param>
public sealed record Partner(string Name, InvestmentCost Cost);

/// <summary>Partners invest before demand is known, and share the revenue price × min(demand, capacity).</summary>
public sealed class JointVenture
{
    internal const int MostPartners = 1000;

    /// <summary>Capacity must cost something: for every partner if resources are pooled, and for at least one otherwise.</summary>
    public JointVenture(VentureResources resources, double price, Distribution demand, IEnumerable<Partner> partners)
    {
        Require.That(Enum.IsDefined(resources), nameof(resources), "must be complementary or pooled");
        Require.That(demand.Mean <= 1e15, nameof(demand), $"has a mean of {Words.Number(demand.Mean)}; the limit is 1e15");
        (Resources, Price, Demand, Partners) = (resources, Require.Within(price, Prices), demand, [.. partners]);
        Require.That(
            Partners.Length is >= 1 and <= MostPartners,
            nameof(partners),
            $"has {Words.Count(Partners.Length, "partner")}; a venture has from 1 to {Words.Number(MostPartners)}");
        Require.That(Partners.DistinctBy(partner => partner.Name).Count() == Partners.Length, nameof(partners), "must differ in name");

        string[] free = [.. Partners.Where(partner => partner.Cost.IsFree).Select(partner => Words.Quote(partner.Name))];
        Require.That(
            free.Length < (IsPooled ? 1 : Partners.Length),
            nameof(partners),
            $"capacity is free for {Words.List(free, most: 5)}, so nothing limits the investment; give a cost that rises with capacity");
        Costs = [.. Partners.Select(partner => partner.Cost)];
    }

    /// <summary>How investments make up capacity.</summary>
    public VentureResources Resources { get; }

    /// <summary>The revenue from one sale.</summary>
    public double Price { get; }

    /// <summary>The law of demand.</summary>
    public Distribution Demand { get; }

    /// <summary>The partners. Shares, investments and profits come in this order.</summary>
    public ImmutableArray<Partner> Partners { get; }

    /// <summary>Its partners, price and demand in words.</summary>
    public override string ToString() => $"{Resources} venture of {Words.List(Partners.Select(each => each.Name), most: 5)}, " +
        $"price {Words.Number(Price)}, demand {Demand}";

    internal static Allowed Prices => new(0, 1e15, OpenMin: true);

    internal ImmutableArray<InvestmentCost> Costs { get; }

    internal bool IsPooled => Resources == VentureResources.Pooled;

    internal bool DemandMayBeNegative => Demand.Min < 0;

    /// <summary>The same venture with a normal demand that is not truncated at zero. A negative demand counts against revenue.</summary>
    public JointVenture WithUntruncatedDemand(double mean, double sd) => new(Resources, Price, new UntruncatedNormal(mean, sd), Partners);

    /// <summary>Refuses a list that does not have one entry a partner.</summary>
    internal void RequireOneEach(int count, string name) => Require.That(
        count == Partners.Length, name, $"has {Words.Count(count, "entry", "entries")} for {Words.Count(Partners.Length, "partner")}");
}
