namespace Rotable.Analytics;

/// <summary>
/// Solves a chain's equations roughly, in a time that goes with the states. Smoothing removes the error between neighbours, and ever
/// coarser chains, down to a single state, remove the rest.
/// </summary>
internal sealed class Multigrid
{
    // A level is smoothed after so many halvings, or sooner if the next group moves much less than the first of them did.
    private const int HalvingsInStride = 3;
    private const double SimilarPace = 0.3;

    private readonly List<(Coarsening Step, bool IsSmoothed)> steps = [];
    private readonly double damping;

    /// <param name="lattice">The states.</param>
    /// <param name="serviceRates">Those of the groups, in the units of the rates.</param>
    /// <param name="unknown">Which equations.</param>
    /// <param name="cancellation">Stops the work.</param>
    public Multigrid(Lattice lattice, double[] serviceRates, Unknown unknown, CancellationToken cancellation)
    {
        (Finest, damping) = (new Level(lattice, unknown, cancellation), 0.3 * serviceRates.Min());
        Finest.AllocateRates();

        // Smoothing leaves the error smooth only along the groups that move most, so those are halved first. That quarters their pace.
        double[] paces = [.. serviceRates];
        List<int> sinceSmoothing = [];
        double smoothedPace = 0;
        for (Level level = Finest; level.Lattice.Count > 1; level = steps[^1].Step.Coarse)
        {
            Lattice states = level.Lattice;
            int group = Enumerable.Range(0, paces.Length).Where(g => states.Highest(g) > 0).MaxBy(g => paces[g]);
            bool isSmoothed = steps.Count == 0 || sinceSmoothing.Count == HalvingsInStride || sinceSmoothing.Contains(group)
                || paces[group] < SimilarPace * smoothedPace;
            if (isSmoothed) (sinceSmoothing, smoothedPace) = ([], paces[group]);
            sinceSmoothing.Add(group);
            paces[group] /= 4;
            steps.Add((new Coarsening(level, group, cancellation), isSmoothed));
            steps[^1].Step.Coarse.AllocateRates();
        }
    }

    public Level Finest { get; }

    /// <summary>Call it after changing the finest level's rates.</summary>
    public void Prepare(double discount)
    {
        for (int i = 0; i < steps.Count; i++)
        {
            if (steps[i].IsSmoothed) LevelAt(i).Factor(discount, damping);
            steps[i].Step.SetRates();
        }
    }

    /// <summary>Frees the rates that only served to find coarser ones, once they will not change again.</summary>
    public void Trim()
    {
        for (int i = 0; i < steps.Count; i++)
        {
            if (!steps[i].IsSmoothed) LevelAt(i).Rates = [];
        }
    }

    /// <summary>Roughly solves the finest level, and returns the gain that goes with the solution.</summary>
    /// <param name="values">Gets the solution.</param>
    /// <param name="coarsest">That of the single state, which the equations leave open: for a law, the sum of the chances.</param>
    public double Cycle(double[] values, double coarsest = 0)
    {
        foreach ((Coarsening step, _) in steps) step.Restrict();
        double gain = LevelAt(steps.Count).Right[0];
        (steps.Count > 0 ? steps[^1].Step.Values : values)[0] = coarsest;
        for (int i = steps.Count - 1; i >= 0; i--)
        {
            double[] own = i == 0 ? values : steps[i - 1].Step.Values;
            steps[i].Step.Interpolate(own);
            if (steps[i].IsSmoothed) LevelAt(i).Smooth(own, gain);
        }

        return gain;
    }

    private Level LevelAt(int depth) => depth == 0 ? Finest : steps[depth - 1].Step.Coarse;
}
