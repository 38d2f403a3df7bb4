using Rotable.Models;

namespace Rotable.Sim;

/// <summary>A pool and its policy as a uniformised chain for each phase of the cycle. Replications share it.</summary>
internal sealed class JumpTable
{
    /// <summary>The longest queue that a lane follows.</summary>
    public const int LongestQueue = 1_000_000;

    // The chance of a queue longer than the step rate allows for.
    private const double Negligible = 1e-20;

    /// <exception cref="SolverException">The engine cannot run this.</exception>
    public JumpTable(ChainLayout layout, IStatePolicy policy)
    {
        if (layout.WhyNot is { } why) throw Refusal(why);
        List<(PhaseOffers Offers, int Piece, double Length)> phases = Tabulate(layout, policy);
        (Layout, Cycle) = (layout, new Pieces(phases.Select(phase => phase.Length)));
        PhaseOffers[] offers = [.. phases.Select(phase => phase.Offers)];
        Offers[] kinds = [.. offers.SelectMany(phase => phase.Kinds)];
        MostWaiting = [.. layout.Groups.Select(group => MostWaitingIn(group, offers))];
        (double, int)[] peaks = [.. layout.Groups.Select((group, g) => (kinds.Max(kind => kind.BuyersOf(group)), MostWaiting[g]))];
        Phases = [.. offers.Select(phase => new JumpPhase(layout, phase, peaks))];
        PieceOfPhase = [.. phases.Select(phase => phase.Piece)];
        StepRate = Phases.Zip(Cycle.Lengths, (phase, length) => phase.StepRate * (length / Cycle.Cycle)).Sum();
        PartOfGroup = Apportion(offers);
    }

    public ChainLayout Layout { get; }

    /// <summary>When the phases begin and end.</summary>
    public Pieces Cycle { get; }

    public JumpPhase[] Phases { get; }

    public int[] PieceOfPhase { get; }

    /// <summary>For each group, the most whose giving up the step rate allows for.</summary>
    public int[] MostWaiting { get; }

    /// <summary>The mean steps per unit of model time.</summary>
    public double StepRate { get; }

    /// <summary>How a group's chance excess of busy time is shared among its classes. It averages 0, so any shares are unbiased.</summary>
    public double[] PartOfGroup { get; }

    /// <summary>Why the engine cannot run a pool under any policy, if so.</summary>
    public static string? WhyNot(Pool pool) => new ChainLayout(pool, PolicyView.Nothing).WhyNot;

    public static SolverException Refusal(string why) => new($"the vector engine cannot run this: {why}. Use 'engine: events'");

    // A policy may look at the clock far more often than it changes its answers, and fewer phases are quicker.
    private static List<(PhaseOffers Offers, int Piece, double Length)> Tabulate(ChainLayout layout, IStatePolicy policy)
    {
        List<(PhaseOffers Offers, int Piece, double Length)> phases = [];
        foreach ((int step, double length) in layout.Phases!.Lengths.Index())
        {
            double time = layout.Phases.MiddleOf(step);
            (var offers, int piece) = (new PhaseOffers(layout, policy, time), layout.Pieces!.At(time));
            if (phases is [.., var last] && last.Piece == piece && last.Offers.IsSameAs(offers))
                phases[^1] = last with { Length = last.Length + length };
            else phases.Add((offers, piece, length));
        }

        return phases;
    }

    // The queue is no longer than one that is joined at the highest rate and served at the lowest, nor than one that is never served.
    // The second is much the shorter where a burst lasts for less than the patience.
    private int MostWaitingIn(ChainGroup group, PhaseOffers[] offers)
    {
        if (group.LeavingRate is not (> 0 and double leaving)) return 0;
        Pool pool = Layout.Pool;
        bool isAlwaysServed = pool.Shifts is null && group == Layout.Groups.First(each => each.Waits);
        double serving = isAlwaysServed ? pool.Units * Layout.Groups.Min(each => each.ReturnRate) : 0;
        double[] joining = [.. offers.Select(phase => phase.Kinds.Max(kind => kind.IsFull ? kind.BuyersOf(group) : 0))];
        return Math.Min(Longest(joining.Max(), serving), Longest(leaving * PeakUnserved(joining, leaving), 0));

        int Longest(double births, double deaths)
        {
            int waiting = 0, room = Math.Min(LongestQueue, pool.WaitingRoom ?? LongestQueue);
            for (double chance = 1; chance > Negligible && waiting < room; chance *= Math.Min(1, births / (deaths + (waiting * leaving))))
                waiting++;
            return waiting;
        }
    }

    // A queue that is never served is Poisson, with a mean m that follows m' = joining - leaving m. This is its peak over the cycle.
    private double PeakUnserved(double[] joining, double leaving)
    {
        double GoneIn(double time) => -SmallExponent.ExpM1(-leaving * time);
        double After(double mean, int phase) => mean + (((joining[phase] / leaving) - mean) * GoneIn(Cycle.Lengths[phase]));
        double periodic = Enumerable.Range(0, Cycle.Count).Aggregate(0.0, After) / GoneIn(Cycle.Cycle), peak = periodic;
        for (int phase = 0; phase < Cycle.Count; phase++) peak = Math.Max(peak, periodic = After(periodic, phase));
        return peak;
    }

    // By the sales that a class makes whenever a unit is free, so that one that is seldom served does not get the others' noise.
    private double[] Apportion(PhaseOffers[] offers)
    {
        double[] least = [.. Layout.Pool.Classes.Select((_, j) => offers.Zip(Cycle.Lengths, (phase, length) =>
            length * phase.Kinds.Where(kind => !kind.IsFull).Min(kind => (double?)kind.ByClass[j].Buyers) ?? 0).Sum())];
        var parts = new double[least.Length];
        foreach (ChainGroup group in Layout.Groups)
        {
            double all = group.Classes.Sum(j => least[j]);
            foreach (int j in group.Classes) parts[j] = group.Classes.Length == 1 ? 1 : least[j] > 0 ? least[j] / all : 0;
        }

        return parts;
    }
}
