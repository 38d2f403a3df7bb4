using System.Collections.Immutable;

namespace Rotable.Models;

// What may follow the clock and the season. The class's other properties then hold the means.
public sealed partial record CustomerClass
{
    /// <summary>The fee by the time at which a use starts; null if it does not follow a profile.</summary>
    public Profile? Fees { get; private init; }

    /// <summary>What the customers are like by the time at which their use starts; empty if that makes no difference.</summary>
    public ImmutableArray<Season> Seasons { get; private init; } = [];

    internal Pieces? SeasonPieces { get; private init; }

    /// <summary>Its seasons, or one that is like the class itself.</summary>
    internal ImmutableArray<Season> SeasonsOrOne =>
        Seasons.IsEmpty ? [new Season(1, Requests) { Cancellation = Cancellation, NoShow = NoShow }] : Seasons;

    internal bool IsSteady => Rate.IsSteady && Fees is null && Seasons.IsEmpty;

    /// <summary>The fee's law in each season or piece, with its share of the time that is asked for; empty if it is one number.</summary>
    internal ImmutableArray<(double Share, Distribution Fee)> FeeLaws { get; private init; } = [];

    /// <summary>The same customers, with a demand curve that is multiplied by a profile.</summary>
    public CustomerClass Following(RateProfile times)
    {
        WithoutSeasons(nameof(times));
        Require.That(Demand is not null && Rate.IsSteady, nameof(times), "is for a class with a steady demand curve");
        Require.That(times.Mean > 0, nameof(times), "is 0 throughout, so nobody ever comes");
        DemandCurve mean = Demand!.Times(times.Mean);
        return this with
        {
            Demand = mean,
            Rate = times.IsSteady ? mean.Market : new RateProfile(times.Rates.Select(factor => factor * Demand.Market), times.Lengths),
        };
    }

    /// <summary>
    /// The same customers, who pay for their whole use the fee that holds when it starts. <see cref="Rate"/> then goes by the start too.
    /// </summary>
    public CustomerClass Paying(Profile fee)
    {
        WithoutSeasons(nameof(fee));
        Require.That(Demand is null, nameof(fee), "is for a class without a demand curve");
        if (fee.IsSteady) return this with { Fee = fee.Mean, Fees = null, FeeLaws = [] };
        double[] shares = Rate.Profile.SharesOf(fee.Pieces);
        return WithFeeLaws(shares.Zip(fee.Values, (share, value) => (share, Distribution.Constant(value)))) with { Fees = fee };
    }

    /// <summary>
    /// The same customers, changing with a cycle of seasons. A customer's season, and <see cref="Rate"/> too, go by when the use starts.
    /// </summary>
    public CustomerClass BySeason(IEnumerable<Season> seasons)
    {
        Season[] all = [.. seasons];
        WithoutSeasons(nameof(seasons));
        Require.That(all.Length > 0, nameof(seasons), "needs at least one season");
        Require.That(Fees is null, nameof(seasons), "cannot stand beside a 'fee' that is a profile; give each season its fee");
        Require.That(Demand is null || all.All(season => season.Fee is null && season.Requests.All(stay => stay.FeeFactor == 1)),
            nameof(seasons), "cannot give a fee beside a 'demand' curve");

        // The means are those of the uses that take place, so that the load and the revenue are right.
        var pieces = new Pieces(all.Select(season => season.Length));
        double[] asked = Rate.Profile.SharesOf(pieces);
        double[] used = [.. asked.Zip(all, (share, season) => share * Math.Max(season.ShowShare, 1e-30))];
        double standing = Math.Min(1, asked.Zip(all, (share, season) => share * (1 - season.Cancellation)).Sum());
        double absent = asked.Zip(all, (share, season) => share * (1 - season.Cancellation) * season.NoShow).Sum();
        CustomerClass mean = this with
        {
            Seasons = [.. all],
            SeasonPieces = pieces,
            Requests = Stay.Weighed(
                all.SelectMany((season, i) => season.Requests.Select(stay => stay with { Weight = used[i] * stay.Weight }))),
            Cancellation = all.All(season => season.Cancellation == 0) ? 0 : 1 - standing,
            NoShow = absent > 0 ? Math.Min(1, absent / standing) : 0,
        };
        return Demand is not null ? mean : mean.WithFeeLaws(all.Select((season, i) => (used[i] * season.MeanDuration, season.Fee ?? Fee)));
    }

    /// <summary>The mean fee of a use that starts at a time.</summary>
    internal double MeanFeeAt(double start) =>
        FeeLaws.IsEmpty ? Fee : FeeLaws[(SeasonPieces ?? Fees!.Pieces).At(start)].Fee.Mean;

    private CustomerClass WithFeeLaws(IEnumerable<(double Weight, Distribution Fee)> laws)
    {
        (double Weight, Distribution Fee)[] all = [.. laws];
        double total = all.Sum(law => law.Weight);
        return this with
        {
            Fee = all.Sum(law => law.Weight * law.Fee.Mean) / total,
            FeeLaws = [.. all.Select(law => (law.Weight / total, law.Fee))],
        };
    }

    private CustomerClass WithoutSeasons(string parameter)
    {
        Require.That(Seasons.IsEmpty, parameter, "must be given before the class's seasons");
        return this;
    }
}
