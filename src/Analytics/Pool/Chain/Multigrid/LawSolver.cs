using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>
/// Corrects a stationary law until it has settled as a whole, and then until each class's chance of finding no room has, however small.
/// </summary>
internal sealed class LawSolver
{
    // The error of the whole law, and what is accepted where rounding allows no less.
    private const double Precision = 1e-12, Tolerated = 1e-10;

    // The relative error of a blocking, down to the smallest that is resolved.
    private const double BlockingPrecision = 2e-10, SmallestBlocking = 1e-30;

    private readonly FixedSales policy;
    private readonly BalanceEquation equation;
    private readonly Corrector corrector;
    private readonly double[] law;

    private LawSolver(PoolChain chain, FixedSales policy)
    {
        (this.policy, equation) = (policy, new BalanceEquation(policy, chain.Space.ServiceRates));
        corrector = new Corrector(policy.Order.Lattice, chain.Space.ServiceRates, Unknown.Law, chain.Cancellation);
        equation.SetRates(corrector);
        corrector.PrepareOnce();
        corrector.Guess(law = new double[policy.Order.Lattice.Padded]);
    }

    /// <summary>The chances in the policy's order of states; null if they did not settle.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double[]? Solve(PoolChain chain, FixedSales policy)
    {
        var solver = new LawSolver(chain, policy);
        if (!solver.Settle(new Convergence(chain, from: 0.5))) return null;
        Span<double> law = solver.law.AsSpan(0, policy.Order.Lattice.Count);
        foreach (ref double chance in law) chance = chance > BlockingPrecision * SmallestBlocking / law.Length ? chance : 0;
        Vectors.Scale(law, 1 / solver.Total(solver.law));
        return solver.law;
    }

    private bool Settle(Convergence convergence)
    {
        Vectors.Scale(law, 1 / Total(law));
        (bool isWholeSettled, double share, double before) = (false, 1e-3, double.PositiveInfinity);
        while (!convergence.HasStalled)
        {
            double largest = equation.Evaluate(law, corrector, dropsRounding: isWholeSettled), whole = 0, blocking = 0;
            if (largest == 0) return true;
            double left = corrector.Reduce(largest, share, convergence, change => Add(change, ref whole, ref blocking));
            if (!double.IsFinite(left + whole + blocking)) return false;

            // The error that is left is taken as at least a tenth of the change. A change that left much of its residual tells nothing.
            double part = left < 0.3 ? Math.Max(0.1, 3 * left) : double.PositiveInfinity;
            isWholeSettled |= whole * part <= (whole > 0.3 * before ? Tolerated : Precision);
            if (isWholeSettled && blocking * part <= BlockingPrecision) return true;
            double excess = Math.Max(isWholeSettled ? 0 : whole / Precision, blocking / BlockingPrecision);
            convergence.Record(isWholeSettled ? Math.Min(excess, largest * 1e20 / corrector.RateUnit) : excess, 1);
            (share, before) = (Math.Clamp(3 / (excess * left), 1e-3, 0.03), whole);
        }

        return false;
    }

    // A multiple of the law changes nothing, so it is taken out of the change.
    private void Add(double[] change, ref double whole, ref double blocking)
    {
        double total = Total(change);
        whole += corrector.Blocks.MapRanges(range => Add(change.AsSpan(range), total, law.AsSpan(range))).Sum();
        blocking += policy.Blocked.Max(states => (double?)RelativeChange(change, states)) ?? 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Add(Span<double> change, double total, Span<double> law)
    {
        double moved = 0, scale = 1 / (1 + total);
        for (int i = 0; i < law.Length; i++)
        {
            law[i] += change[i] = (change[i] - (total * law[i])) * scale;
            moved += Math.Abs(change[i]);
        }

        return moved;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RelativeChange(double[] change, int[] states)
    {
        double moved = 0, chance = SmallestBlocking;
        foreach (int state in states) (moved, chance) = (moved + Math.Abs(change[state]), chance + Math.Abs(law[state]));
        return moved / chance;
    }

    private double Total(double[] numbers) => corrector.Blocks.MapRanges(range => Ranges.SumAbove(numbers, 0, range)).Sum();
}
