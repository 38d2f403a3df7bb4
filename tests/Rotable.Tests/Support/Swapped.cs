using Rotable.Models;

namespace Rotable.Tests;

/// <summary>The theory of one scenario beside the simulation of another, which plants a fault.</summary>
internal sealed class Swapped(Scenario theory, Scenario simulated) : Scenario
{
    public override ModelDescription Description => theory.Description;

    public override Metric MainMetric => theory.MainMetric;

    public override IReadOnlyList<PolicyEntry> Policies => theory.Policies;

    public override string? WhyNotRun(RunSettings settings) => theory.WhyNotRun(settings);

    public override Solution Solve(SolveContext context)
    {
        Solution solution = theory.Solve(context);
        foreach ((SolvedPolicy kept, SolvedPolicy faulty) in solution.Policies.Zip(simulated.Solve(context).Policies))
            kept.Simulation = faulty.Simulation;
        return solution;
    }
}
