using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Watches an iteration's error: reports the share of the digits that are gained, and tells when they no longer come.</summary>
/// <param name="chain">The chain that is being solved.</param>
/// <param name="from">The share of the whole work that is done when the iteration starts. It is half of that work.</param>
internal sealed class Convergence(PoolChain chain, double from)
{
    // A limit between admitting and refusing may move by a few states a step, which gains little until it has arrived.
    private const int Patience = 40, MostSteps = 1000;
    private const int LeastReportedStates = 50_000;

    private readonly int states = chain.Space.Count;
    private double first, least = double.PositiveInfinity;
    private int lastGain, cycles;

    public int Steps { get; private set; }

    public void Spend(int moreCycles) => cycles += moreCycles;

    /// <summary>For how many steps the error has not shrunk.</summary>
    public int Idle => Steps - lastGain;

    public bool HasStalled => Idle > Patience || Steps >= MostSteps || cycles > chain.MostCycles;

    public void Record(double error, double wanted)
    {
        error = Math.Max(error, 0);
        if (++Steps == 1) first = error;
        if (error < 0.9 * least) (least, lastGain) = (error, Steps);
        double done = Math.Log(first / least) / Math.Log(first / wanted);
        if (states >= LeastReportedStates)
            SolverHost.Report($"Solving {Words.Count(states, "state")}", from + (done > 0 ? Math.Min(done, 1) / 2 : 0));
    }
}
