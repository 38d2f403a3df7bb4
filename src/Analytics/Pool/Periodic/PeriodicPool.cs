using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>A pool over its cycle, cut into pieces within which its rates, fees and units are constant.</summary>
internal sealed class PeriodicPool
{
    /// <summary>In passes over one state. An evaluation of this much takes several seconds.</summary>
    public const double MostWork = 4e10;

    // In less than this many mean durations the state moves too little for rounding to show the way.
    private const double ShortestSweep = 0.05;
    private const double MostPiecesTimesClasses = 2e6;

    private static readonly ConditionalWeakTable<Pool, PeriodicPool?> Built = [];

    private readonly double[,] factors;
    private readonly CustomerClass[,] classes;
    private readonly int[] units;

    private PeriodicPool(Pool pool, Pieces pieces)
    {
        (Steady, Pieces) = (pool.Steady(), pieces);
        (factors, classes) = (new double[pieces.Count, pool.Classes.Length], new CustomerClass[pieces.Count, pool.Classes.Length]);
        units = [.. Enumerable.Range(0, pieces.Count).Select(piece => (int)(pool.Shifts?.At(pieces.MiddleOf(piece)) ?? pool.Units))];
        foreach ((int j, CustomerClass customers) in pool.Classes.Index())
        {
            for (int piece = 0; piece < pieces.Count; piece++)
            {
                double time = pieces.MiddleOf(piece);
                factors[piece, j] = customers.Rate.IsSteady ? 1 : customers.Rate.Profile.At(time) / customers.Rate.Mean;
                classes[piece, j] = customers.Fees is { } fees ? Steady.Classes[j].Paying(new Profile([fees.At(time)], [1]))
                    : Steady.Classes[j];
            }
        }

        (ShortestMean, LongestMean) = (pool.Classes.Min(each => each.MeanDuration), pool.Classes.Max(each => each.MeanDuration));
    }

    /// <summary>The pool at its mean rates and fees.</summary>
    public Pool Steady { get; }

    public Pieces Pieces { get; }

    public double ShortestMean { get; }

    public double LongestMean { get; }

    /// <summary>The cycles that make one round of an iteration.</summary>
    public double CyclesInRound => Math.Ceiling(ShortestSweep * LongestMean / Pieces.Cycle);

    /// <summary>About the share of its past that the pool forgets in a round.</summary>
    public double Forgetting => -double.ExpM1(-CyclesInRound * Pieces.Cycle / LongestMean);

    /// <summary>Null if the cycles do not fit together. Seasons, batches and busy days are taken at their means.</summary>
    public static PeriodicPool? Of(Pool pool) => Built.GetValue(pool, _ =>
    {
        Pieces? pieces = Pieces.Common([.. pool.Profiles.Select(profile => profile.Pieces)]);
        return (double?)pieces?.Count * pool.Classes.Length <= MostPiecesTimesClasses ? new PeriodicPool(pool, pieces!) : null;
    });

    /// <summary>Why the chain cannot be followed over the cycle; null if it can.</summary>
    /// <param name="pool">The pool.</param>
    /// <param name="evaluations">How many evaluations the work amounts to.</param>
    /// <param name="quotes">The most generous quote of each class; null for those that an optimal policy may make.</param>
    /// <param name="groupsClasses">False for a policy that may tell alike classes apart.</param>
    public static string? WhyUnsolvable(Pool pool, double evaluations = 1, IReadOnlyList<Quote>? quotes = null, bool groupsClasses = true)
    {
        // Only a given policy is followed through the cycle in a pool with a queue or needs; none is searched for.
        if (quotes is null && pool.BeyondErlang is { } key) return $"the pool has both a profile and {key}";
        if (Of(pool) is not { } periodic)
        {
            IEnumerable<string> cycles = pool.Profiles.Select(profile => Words.Number(profile.Cycle, 9)).Distinct();
            return $"the profiles' cycles ({Words.List(cycles, most: 5)}) do not fit together into one of a workable length";
        }

        if (StateSpace.WhyTooLarge(pool, groupsClasses) is { } why) return why;
        if (periodic.Work(quotes, groupsClasses) * evaluations <= MostWork) return null;
        string states = Words.Count(StateSpace.SizeOf(pool, groupsClasses), "state");
        return periodic.CyclesInRound > 1
            ? $"uses last {Words.Rough(periodic.LongestMean / periodic.Pieces.Cycle)} cycles, too many to follow {states} through"
            : $"following {states} through a cycle of {Words.Number(periodic.Pieces.Cycle)} would take too long";
    }

    /// <summary>What to change in a pool that <see cref="WhyUnsolvable"/> rules out, as the start of a sentence.</summary>
    public static string Remedy(Pool pool) => Of(pool) is not { } periodic ? "Give the profiles one cycle"
        : periodic.CyclesInRound > 1 || !pool.IsErlang ? "Put the means in place of the profiles"
        : "Make the pool or its cycle smaller";

    public int UnitsIn(int piece) => units[piece];

    /// <summary>A class's rate in a piece, as a multiple of its mean.</summary>
    public double Factor(int piece, int j) => factors[piece, j];

    /// <summary>The class at its mean rate, with the piece's fee.</summary>
    public CustomerClass ClassIn(int piece, int j) => classes[piece, j];

    /// <summary>What each class adds to the objective in each piece, at its mean rate.</summary>
    public ClassValue[][] Values(double discount = 0) => [.. Enumerable.Range(0, Pieces.Count).Select(piece =>
        Steady.Classes.Select((_, j) => new ClassValue(classes[piece, j], Steady.Objective, discount)).ToArray())];

    /// <summary>For each piece, the most sales and returns that a unit of time can bring.</summary>
    public double[] EventRates(IReadOnlyList<Quote>? quotes = null)
    {
        double[] buyers = Buyers(quotes);
        return [.. Enumerable.Range(0, Pieces.Count)
            .Select(piece => buyers.Select((rate, j) => rate * factors[piece, j]).Sum() + (Math.Max(1, Steady.Units) / ShortestMean))];
    }

    /// <summary>The most load that any piece offers, were it to last.</summary>
    public double PeakLoad(IReadOnlyList<Quote>? quotes)
    {
        double[] buyers = Buyers(quotes);
        return Enumerable.Range(0, Pieces.Count)
            .Max(piece => buyers.Select((rate, j) => rate * factors[piece, j] * Steady.Classes[j].MeanWork).Sum());
    }

    /// <summary>Roughly the passes over a state that it takes to find the periodic steady state.</summary>
    public double Work(IReadOnlyList<Quote>? quotes = null, bool groupsClasses = true)
    {
        const double SettlingInMeans = 60, PassesToQuote = 40, StatesOfOverhead = 100;
        double[] rates = EventRates(quotes);
        double jumps = rates.Zip(Pieces.Lengths, (rate, length) => rate * Math.Min(length, SettlingInMeans * LongestMean))
            .Sum(mean => mean + (9 * Math.Sqrt(mean)) + 10);
        double sweeps = CyclesInRound * (Forgetting > 1 - 1e-11 ? 2 : 2 + (4 / Forgetting));
        int groups = UseGroups.Of(Steady, groupsClasses).All.Count;
        double passes = (jumps * (3 + (2 * groups))) + (PassesToQuote * Pieces.Count * Steady.Classes.Length);
        return sweeps * passes * (StateSpace.SizeOf(Steady, groupsClasses) + StatesOfOverhead);
    }

    // No optimal policy prices below the best price for a sale that costs nothing.
    private double[] Buyers(IReadOnlyList<Quote>? quotes)
    {
        Quote Lowest(CustomerClass each) => each.Demand is null ? Quote.Accept : new ClassValue(each, Steady.Objective).BestQuote(0);
        return [.. Steady.Classes.Select((each, j) => Flow.Of(each, quotes?[j] ?? Lowest(each)).Sales)];
    }
}
