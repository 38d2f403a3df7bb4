using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>Units that are lent to customers and come back. A request that finds none is lost, unless its customer waits.</summary>
public sealed partial class Pool
{
    internal const int MostUnits = 1_000_000;
    internal const int MostClasses = 5_000;
    internal const int MostResources = 200;
    internal const string NoWaitingAhead = "cannot stand beside a 'lead': those who wait have no start that could be booked around";

    private readonly Settings settings;
    private Pool? steady;

    /// <summary>A pool; without an objective, policies maximise profit.</summary>
    public Pool(int units, IEnumerable<CustomerClass> classes, Objective? objective = null)
        : this(new Settings(Fixed(units), []), classes, objective)
    {
    }

    private Pool(Settings settings, IEnumerable<CustomerClass> classes, Objective? objective)
    {
        Require.That(settings.Units.Values.All(double.IsInteger), "units", "must be whole numbers");
        (this.settings, Units) = (settings, (int)Require.Within(settings.Units.Values.Max(), Allowed.Whole(0, MostUnits), "units"));
        Objective = objective ?? Objective.ProfitAlone;
        Classes = [.. classes.Select(each => each.Under(Objective))];
        Require.That(Classes.Length is >= 1 and <= MostClasses, nameof(classes), $"needs from 1 to {Words.Number(MostClasses)} classes");
        Require.That(Classes.DistinctBy(each => each.Name).Count() == Classes.Length, nameof(classes), "must have distinct names");
        Require.That(Classes.Any(each => each.Rate.Mean > 0), nameof(classes), "all have a rate of 0, so nobody ever comes");
        foreach (CustomerClass each in Classes)
        {
            double[] sizes =
                [
                each.Rate.Mean, each.MeanDuration, each.Fee, each.Penalty, each.Cost, each.Demand?.PriceAt(each.Rate.Mean / 2) ?? 0,
                each.WaitingCost, each.Patience.Law?.Mean ?? 0,
            ];
            Require.That(
                sizes.All(size => size is 0 or (>= 1e-50 and <= 1e50)),
                nameof(classes),
                $"{Words.Quote(each.Name)} has a rate, time or amount outside 1e-50 to 1e50; choose other units");
        }

        Distribution[] leads = [.. Classes.SelectMany(each => each.Requests, (_, stay) => stay.Lead)];
        HasLeads = leads.Any(lead => lead.Max > 0);
        HasOneLead = leads.All(lead => lead.IsConstant && lead.Min == leads[0].Min);
        Layout = new ResourceLayout(Units, Resources, Classes);
        HasQueue = WaitingRoom != 0 && Classes.Any(each => each.Waits);
        Require.That(Shifts is null || !HasLeads, "units", "cannot follow a profile while customers book ahead by a 'lead'");
        Require.That(!HasLeads || !Classes.Any(each => each.Waits), nameof(classes), $"have 'patience', which {NoWaitingAhead}");
    }

    /// <summary>How many units there are, of all resources; with <see cref="Shifts"/>, the most that are ever in service.</summary>
    public int Units { get; }

    /// <summary>The units in service over time; null if all always are.</summary>
    public Profile? Shifts => settings.Units.IsSteady ? null : settings.Units;

    /// <summary>Busy and quiet days; null if there are none. With them, the classes' rates go by when the use starts.</summary>
    public DemandVariation? Variation => settings.Variation;

    /// <summary>The date at model time 0, with which a replayed log is lined up.</summary>
    public DateOnly? StartDate => settings.StartDate;

    /// <summary>The customers. Policies and results refer to a class by its index here.</summary>
    public ImmutableArray<CustomerClass> Classes { get; }

    /// <summary>What optimising policies maximise.</summary>
    public Objective Objective { get; }

    /// <summary>The start date in days since 1970.</summary>
    internal double? StartDay => StartDate?.DayNumber - DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;

    internal Profile InService => settings.Units;

    /// <summary>Whether anybody books ahead.</summary>
    internal bool HasLeads { get; }

    /// <summary>
    /// Whether all book equally far ahead, perhaps not at all. Stays then start in the order asked, as in Erlang's model.
    /// </summary>
    internal bool HasOneLead { get; }

    /// <summary>The mean units that all requests would keep busy; with demand curves, at price 0.</summary>
    internal double OfferedLoad => Classes.Sum(each => each.Rate.Mean * each.MeanWork);

    /// <summary>How many distinct mean durations the classes have.</summary>
    internal int DistinctMeans => Classes.DistinctBy(each => each.MeanDuration).Count();

    internal bool HasPrices => Classes.Any(each => each.Demand is not null);

    /// <summary>Whether some class is promised a share.</summary>
    internal bool HasPromises => Classes.Any(each => each.HasPromise);

    /// <summary>Whether it is the pool of Savin et al.: steady streams that pay fixed fees for exponential stays, run for profit.</summary>
    internal bool IsPlainAdmission => HasExponentialDurations && IsStationary && IsErlang && Units > 0
        && !HasLeads && !HasPrices && !HasPromises && Objective.IsProfitAlone;

    /// <summary>Whether there is any profit to count.</summary>
    internal bool HasMoney => HasPrices || Classes.Any(each => each.Fee + each.Penalty > 0 || (each.WaitingCost > 0 && HasQueue));

    /// <summary>Whether nothing follows the clock or the season.</summary>
    internal bool IsSteady => Shifts is null && Classes.All(each => each.IsSteady);

    internal bool HasSeasons => Classes.Any(each => !each.Seasons.IsEmpty);

    /// <summary>Whether two requests of a class may pay different fees.</summary>
    internal bool HasVaryingFees => Classes.Any(each => !each.FeeLaws.IsEmpty);

    /// <summary>Why customers do not come singly and independently; null if they do.</summary>
    internal string? WhyNotPoisson => Variation is not null ? "demand has busy and quiet periods at random"
        : Classes.Any(each => each.Batch is not null) ? "customers come in batches"
        : null;

    /// <summary>Whether customers are steady Poisson streams, as the papers assume.</summary>
    internal bool IsStationary => IsSteady && WhyNotPoisson is null;

    /// <summary>The rates, fees and units that vary.</summary>
    internal IEnumerable<Profile> Profiles => Classes.SelectMany(each => new[] { each.Rate.Profile, each.Fees }).Append(Shifts)
        .OfType<Profile>().Where(profile => !profile.IsSteady);

    /// <summary>The pieces of each profile, and of each class's seasons.</summary>
    internal IEnumerable<Pieces> Cycles =>
        Profiles.Select(profile => profile.Pieces).Concat(Classes.Select(each => each.SeasonPieces).OfType<Pieces>());

    internal bool HasDropouts => Classes.Any(each => each.ShowShare < 1);

    /// <summary>Whether a booking that will be dropped can hold a unit. Without a lead it cannot, and is as good as never made.</summary>
    internal bool HoldsDroppedBookings => Classes.Any(each => each.ShowShare < 1 && each.Requests.Any(stay => stay.Lead.Max > 0));

    internal bool HasExponentialDurations => Classes.All(each => each.Duration is ExponentialDistribution);

    /// <summary>The same pool at another size, with all its units always in service.</summary>
    public Pool WithUnits(int units) => WithShifts(Fixed(units));

    /// <summary>The same pool with units in service that follow a profile. A use under way is finished when they fall.</summary>
    public Pool WithShifts(Profile units)
    {
        Require.That(Resources.Length <= 1, nameof(units), "must be given for a named resource, since the pool has several");
        return With(settings with
        {
            Units = units,
            Resources = [.. Resources.Select(only => only with { Units = (int)units.Values.Max() })],
        });
    }

    /// <summary>The same pool with busy and quiet days, or with none.</summary>
    public Pool WithVariation(DemandVariation? variation) =>
        With(settings with { Variation = variation?.Factor.IsConstant == false ? variation : null });

    /// <summary>The same pool with a date at model time 0, or with none.</summary>
    public Pool WithStartDate(DateOnly? date) => With(settings with { StartDate = date });

    /// <summary>Its units and classes in words.</summary>
    public override string ToString() =>
        $"Pool of {Words.Count(Units, "unit")} for {Words.List(Classes.Select(each => $"[{each}]"), most: 5)}";

    /// <summary>
    /// Whether a class's rate is that of its starts, and not of its requests. It then keeps time with the fees and seasons.
    /// </summary>
    internal bool GoesByStart(CustomerClass customers) =>
        Variation is not null || !customers.Seasons.IsEmpty || (HasLeads && customers.Fees is not null);

    /// <summary>The pool as stationary theory sees it: Poisson streams at the mean rates, all units in service, and no dropouts.</summary>
    internal Pool Steady() => IsStationary && !HasDropouts ? this : steady ??=
        new(settings with { Units = Fixed(Units), Variation = null, StartDate = null }, Classes.Select(each => each.Steady()), Objective);

    /// <summary>A steady pool with each class's rate multiplied, and with some units.</summary>
    internal Pool AtRates(IReadOnlyList<double> factors, int units) =>
        new(settings with { Units = Fixed(units), Resources = [] }, Classes.Select((each, j) => each.Times(factors[j])), Objective);

    private static Profile Fixed(int units) => new([Require.Between(units, 0, MostUnits)], [1]);

    private Pool With(Settings changed) => new(changed, Classes, Objective);

    private sealed record Settings(Profile Units, ImmutableArray<PoolResource> Resources)
    {
        public DemandVariation? Variation { get; init; }

        public DateOnly? StartDate { get; init; }

        public int? WaitingRoom { get; init; }

        public double? WaitTarget { get; init; }

        public Settings With(ImmutableArray<PoolResource> resources)
        {
            const string Name = nameof(resources);
            Require.That(resources.Length is >= 1 and <= MostResources, Name, $"needs from 1 to {MostResources} resources");
            Require.That(resources.All(each => !string.IsNullOrWhiteSpace(each.Name)), Name, "must have names");
            Require.That(resources.DistinctBy(each => each.Name).Count() == resources.Length, Name, "must have distinct names");
            int units = resources.Sum(each => Require.Between(each.Units, 0, MostUnits, Name));
            Require.That(units <= MostUnits, Name, $"have {Words.Number(units)} units in all; the limit is {Words.Number(MostUnits)}");
            return this with { Units = Fixed(units), Resources = resources };
        }
    }
}
