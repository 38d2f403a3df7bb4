using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>What a price is a price of.</summary>
public enum Charge
{
    /// <summary>One use, however long.</summary>
    PerUse,

    /// <summary>A unit of time in use.</summary>
    PerTime,
}

/// <summary>Customers who are alike: they pay a fixed fee, or they answer to a price.</summary>
public sealed partial record CustomerClass
{
    internal const int LargestBatch = 100_000;

    private readonly Distribution? batch;
    private CustomerClass(string name, RateProfile rate, Distribution duration)
    {
        Require.That(!string.IsNullOrWhiteSpace(name), nameof(name), "must not be empty");
        Require.That(duration.Mean > 0, nameof(duration), "must have a mean above 0");
        (Name, Rate, Requests) = (name, rate, [new Stay(0, duration)]);
    }

    /// <summary>The subject of this class's results.</summary>
    public string Name { get; }

    /// <summary>The rate of requests; with a demand curve, its market.</summary>
    public RateProfile Rate { get; private init; }

    /// <summary>Null for a class with a fixed fee. If the market varies, this is the curve at its mean.</summary>
    public DemandCurve? Demand { get; private init; }

    /// <summary>The fixed fee per unit of time used; if it varies, its mean over the time that is asked for.</summary>
    public double Fee { get; private init; }

    /// <summary>The loss for each customer who is not served.</summary>
    public double Penalty { get; private init; }

    /// <summary>The cost of each service.</summary>
    public double Cost { get; private init; }

    /// <summary>What the price or fee is charged for.</summary>
    public Charge Charge { get; private init; }

    /// <summary>The joint law of lead and duration, with weights that sum to 1. Within an entry the two are independent.</summary>
    public ImmutableArray<Stay> Requests
    {
        get;
        private init
        {
            field = value;
            MeanDuration = value.Sum(stay => stay.Weight * stay.Duration.Mean);
        }
    }

    /// <summary>The mean time for which a customer holds a unit.</summary>
    public double MeanDuration { get; private init; }

    /// <summary>The chance that a booking is cancelled, at a uniform moment of its lead. It then earns nothing.</summary>
    public double Cancellation { get; init => field = Require.Within(value, Allowed.Probability, nameof(Cancellation)); }

    /// <summary>The chance that a booking that was not cancelled is dropped at its start. It then earns nothing.</summary>
    public double NoShow { get; init => field = Require.Within(value, Allowed.Probability, nameof(NoShow)); }

    /// <summary>
    /// How many customers ask together, for the same interval; null if they come singly. <see cref="Rate"/> still counts customers.
    /// </summary>
    public Distribution? Batch
    {
        get => batch;
        init
        {
            bool isWhole = value is null || (value is DiscreteDistribution table && table.Values.All(double.IsInteger));
            Require.That(isWhole && value is null or { Min: >= 1, Max: <= LargestBatch }, nameof(Batch),
                $"must take only whole numbers from 1 to {Words.Number(LargestBatch)}, as in {{type: discrete, values: [1, 2]}}");
            batch = value?.Max > 1 ? value : null;
        }
    }

    /// <summary>What a request takes: the first of these that is free, so that later ones are upgrades. Empty for one unit.</summary>
    public ImmutableArray<Need> Needs { get; init; } = [];

    /// <summary>For a class with a fixed fee, the share of its requests that optimal admission must serve; 0 for no promise.</summary>
    public double MinServed
    {
        get;
        init
        {
            Require.That(value == 0 || Demand is null, nameof(MinServed), "is for a class with a fixed fee, not one with a demand curve");
            field = Require.Within(value, Promises, nameof(MinServed));
        }
    }

    /// <summary>A pool loses somebody however large it is, so nobody can be promised all.</summary>
    internal static Allowed Promises => new(0, 1, OpenMax: true);

    internal bool HasPromise => MinServed > 0 && Rate.Mean > 0;

    /// <summary>Whether its buyers' valuations are added up. That takes time, so only a pool that weighs welfare has it done.</summary>
    internal bool CountsSurplus { get; private init; }

    /// <summary>The mean time for which a request holds units, added over the units of its first choice.</summary>
    internal double MeanWork => MeanDuration * (Needs.IsEmpty ? 1 : Needs[0].Units);

    /// <summary>The size of the batch that a customer is in, on average.</summary>
    internal double Together => Batch is { } size ? size.Mean + (size.Variance / size.Mean) : 1;

    /// <summary>The share of bookings that are used.</summary>
    internal double ShowShare => (1 - Cancellation) * (1 - NoShow);

    /// <summary>The mean rate of all requests, with those that <see cref="Steady"/> has left out.</summary>
    internal double AllRequests { get => Math.Max(field, Rate.Mean); private init; }

    /// <summary>The duration's law; null if it is a mixture of several.</summary>
    internal Distribution? Duration => Requests.All(stay => stay.Duration.IsSameAs(Requests[0].Duration)) ? Requests[0].Duration : null;

    /// <summary>Customers who come at a given rate and pay a fee for the time that they use.</summary>
    public static CustomerClass WithFee(string name, RateProfile rate, Distribution duration, double fee, double penalty = 0) =>
        new(name, rate, duration) { Fee = Require.NonNegative(fee), Penalty = Require.NonNegative(penalty), Charge = Charge.PerTime };

    /// <summary>Customers who buy if the price is low enough.</summary>
    public static CustomerClass WithDemand(
        string name, DemandCurve demand, Distribution duration, double cost = 0, Charge charge = Charge.PerUse) =>
        new(name, demand.Market, duration) { Demand = demand, Cost = Require.NonNegative(cost), Charge = charge };

    /// <summary>The same customers, booking ahead by a lead that is independent of their duration.</summary>
    public CustomerClass Booking(Distribution lead) =>
        WithoutSeasons(nameof(lead)) with { Requests = [.. Requests.Select(stay => stay with { Lead = lead })] };

    /// <summary>The same customers, with a joint law of lead and duration in place of their own.</summary>
    public CustomerClass Booking(IEnumerable<Stay> requests)
    {
        CustomerClass booking = WithoutSeasons(nameof(requests)) with { Requests = Stay.Weighed(requests) };
        Require.That(booking.Requests.All(stay => stay.FeeFactor == 1), nameof(requests), "has a 'fee_factor', which needs 'seasons'");
        return booking;
    }

    /// <summary>Its name, demand and duration in words.</summary>
    public override string ToString() => $"{Name}: {(Demand is null ? $"rate {Rate}, fee {Words.Number(Fee)}" : $"demand {Demand}")}, " +
        $"duration {Duration?.ToString() ?? $"of mean {Words.Number(MeanDuration)}"}";

    /// <summary>The class as a pool with this objective has it.</summary>
    internal CustomerClass Under(Objective objective)
    {
        bool counts = objective.Welfare > 0 && Demand is not null;
        Require.That(!counts || Demand is not ReciprocalDemand, nameof(objective),
            $"cannot weigh 'welfare': the valuations of {Words.Quote(Name)}, with reciprocal demand, have no finite mean");
        return counts == CountsSurplus ? this : this with { CountsSurplus = counts };
    }

    /// <summary>A steady class with some multiple of its customers, who take one unit each.</summary>
    internal CustomerClass Times(double factor) => this with
    {
        Rate = Rate.Mean * factor,
        Demand = factor > 0 ? Demand?.Times(factor) : null,
        CountsSurplus = CountsSurplus && factor > 0,
        Needs = [],
    };

    /// <summary>
    /// The class as stationary theory sees it: single customers at the mean rate and fee, without those who drop out. They too bring a
    /// penalty when they are turned away, so the others carry theirs.
    /// </summary>
    internal CustomerClass Steady()
    {
        if (IsSteady && ShowShare == 1 && Batch is null) return this;
        double share = Math.Max(ShowShare, 1e-30);
        CustomerClass steady = Demand is null
            ? WithFee(Name, Rate.Mean * share, MeanDuration, Fee, Penalty / share)
            : WithDemand(Name, Demand.Times(share), MeanDuration, Cost, Charge);
        return steady with
        {
            Requests = Requests,
            AllRequests = Rate.Mean,
            Needs = Needs,
            MinServed = MinServed,
            Patience = Patience,
            Priority = Priority,
            WaitingCost = WaitingCost,
        };
    }
}
