using Rotable.Models;

namespace Rotable.Sim;

/// <summary>What a quote brings from one class.</summary>
/// <param name="Buyers">The rate of those who take a unit or a place.</param>
/// <param name="Takings">What one of them pays on average, besides the class's mean fee, which accrues with busy time.</param>
/// <param name="Refused">The share who are refused though there is room.</param>
/// <param name="IsBlocked">Whether there is neither a unit nor a place.</param>
internal readonly record struct Offer(double Buyers, double Takings, double Refused, bool IsBlocked);

/// <summary>What is offered in some rows: whether all units are busy, and an offer for each class.</summary>
internal sealed record Offers(bool IsFull, Offer[] ByClass)
{
    public bool Equals(Offers? other) => other is not null && IsFull == other.IsFull && ByClass.AsSpan().SequenceEqual(other.ByClass);

    public override int GetHashCode() => ByClass.Aggregate(0, (hash, offer) => HashCode.Combine(hash, offer));

    public double BuyersOf(ChainGroup group) => group.Classes.Sum(j => ByClass[j].Buyers);
}

/// <summary>A policy's answers in every row, during one phase. Rows with the same offers are of one kind.</summary>
internal sealed class PhaseOffers
{
    private readonly ChainLayout layout;
    private readonly IStatePolicy policy;
    private readonly PoolState state;

    public PhaseOffers(ChainLayout layout, IStatePolicy policy, double time)
    {
        Pool pool = layout.Pool;
        (this.layout, this.policy, Units) = (layout, policy, (int)pool.InService.At(time));
        state = new PoolState(Units, new int[pool.Classes.Length], time);
        Requests = [.. pool.Classes.Select(each => each.Rate.Profile.At(time))];
        WouldBuy = [.. pool.Classes.Select((_, j) => BuyersAt(j, Math.Max(0, policy.LowestPrice(j))))];

        Dictionary<Offers, int> numbers = [];
        foreach ((int row, int[] present) in layout.Rows(Units)) Add(row, Ask(present, hasPlace: pool.HasQueue));
        if (pool is { HasQueue: true, WaitingRoom: not null }) Add(layout.TopRow(Units) + 1, Ask([Units], hasPlace: false));

        void Add(int row, Offers offers)
        {
            if (Bands.Count > 0 && Kinds[Bands[^1].Kind].Equals(offers)) return;
            if (numbers.TryAdd(offers, Kinds.Count)) Kinds.Add(offers);
            Bands.Add((row, numbers[offers]));
        }
    }

    /// <summary>The units in service.</summary>
    public int Units { get; }

    /// <summary>Each class's rate.</summary>
    public double[] Requests { get; }

    /// <summary>For each class, the rate of those who would pay the policy's lowest price.</summary>
    public double[] WouldBuy { get; }

    public List<Offers> Kinds { get; } = [];

    /// <summary>The runs of rows that are of one kind, in order. The last has no end.</summary>
    public List<(int FirstRow, int Kind)> Bands { get; } = [];

    /// <summary>Whether another phase of the same piece has the same offers in every row.</summary>
    public bool IsSameAs(PhaseOffers other) => Bands.SequenceEqual(other.Bands) && Kinds.SequenceEqual(other.Kinds);

    private Offers Ask(int[] present, bool hasPlace)
    {
        int all = present.Sum();
        for (int g = 0; g < present.Length; g++) state.BusyByClass[layout.Groups[g].Classes[0]] = present[g];
        state.Waiting = layout.Pool.HasQueue ? Math.Max(0, all - Units) : 0;
        state.Busy = all - state.Waiting;
        var offers = new Offer[Requests.Length];
        for (int j = 0; j < offers.Length; j++)
        {
            CustomerClass customers = layout.Pool.Classes[j];
            bool mustWait = all >= Units && hasPlace && layout.Waits(customers), fits = all < Units || mustWait;
            Quote quote = state.Ask(policy, new PoolRequest(j, 0, double.NaN, all, fits) { MustWait = mustWait });
            if (!fits && !quote.IsRefusal) throw PolicyException.AcceptedWithoutRoom(customers);
            offers[j] = fits ? OfferOf(j, quote) : new Offer(0, 0, 0, IsBlocked: true);
        }

        return new Offers(all >= Units, offers);
    }

    private Offer OfferOf(int j, Quote quote)
    {
        CustomerClass customers = layout.Pool.Classes[j];
        double first = quote.Chance * BuyersAt(j, quote.Price), second = quote.OtherChance * BuyersAt(j, quote.OtherPrice);
        double price = customers.Demand is null ? (customers.Fees?.At(state.Time) ?? customers.Fee) - customers.Fee
            : second > 0 ? ((first * quote.Price) + (second * quote.OtherPrice)) / (first + second)
            : quote.Price;
        double takings = customers.Charge == Charge.PerTime ? price * customers.MeanDuration : price;
        return new Offer(first + second, takings, quote.RefusedShare, IsBlocked: false);
    }

    // A class's curve is that at its mean market.
    private double BuyersAt(int j, double price) => layout.Pool.Classes[j] is not { Demand: { } curve } customers ? Requests[j]
        : double.IsFinite(price) && Requests[j] > 0 ? Requests[j] / customers.Rate.Mean * curve.RateAt(price)
        : 0;
}
