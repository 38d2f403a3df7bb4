using System.Runtime.CompilerServices;

namespace Rotable.Analytics;

/// <summary>
/// Narrows the bracket of a <see cref="ValueEquation"/> by Newton's method. Under the best sales that is policy iteration, with each policy
/// evaluated only roughly.
/// </summary>
internal sealed class ValueSolver
{
    // The bracket's width at the end, as a share of the objective.
    private const double Precision = 2e-10;
    private const int MostReorderings = 4;

    private readonly PoolChain chain;
    private readonly ISales policy;
    private readonly Convergence convergence;
    private readonly double discount;
    private ValueEquation equation;
    private StateSums? sums;

    /// <param name="chain">The chain.</param>
    /// <param name="policy">The policy.</param>
    /// <param name="discount">The rate of discount.</param>
    /// <param name="start">Values to start from, by the pool's states; null for none.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ValueSolver(PoolChain chain, ISales policy, double discount, double[]? start)
    {
        (this.chain, this.policy, this.discount) = (chain, policy, discount);
        (convergence, equation) = (new Convergence(chain, from: 0), new ValueEquation(chain.Space, policy.FirstOrder(), discount));
        if (start is not null) equation.From(start);
    }

    /// <summary>By the pool's states.</summary>
    public double[] Values => equation.Order.Scatter(equation.Values.High);

    /// <summary>
    /// Returns what the values show once only rounding keeps the bracket from narrowing; null if it did not come to that.
    /// </summary>
    /// <param name="startsSolved">Whether the values are likely to be good enough as they are.</param>
    public StateSums? Solve(bool startsSolved)
    {
        if (startsSolved && Check(null)) return sums;
        for (int reorderings = 0; ; reorderings++)
        {
            RowOrder.FreeMemory(chain.Space.Count);
            (bool isSettled, int? betterLine) = Iterate(mayReorder: !policy.IsFixed && reorderings < MostReorderings);
            RowOrder.FreeMemory(chain.Space.Count);
            if (betterLine is not { } line) return isSettled ? sums : null;
            Reorder(line);
        }
    }

    // How much of its residual a step should leave: little once the policy has nearly settled, or if rough steps go round in circles.
    private double Share(double error)
    {
        double roughest = 0.1 * Math.Pow(0.5, Math.Clamp(convergence.Idle - 1, 0, 6));
        return Math.Min(roughest, Math.Max(Math.Max(policy.IsFixed ? 0 : 3 * Math.Sqrt(error), 1e-3), 0.3 * Precision / error));
    }

    // Not inlined, so that its multigrid is garbage when it returns.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (bool IsSettled, int? BetterLine) Iterate(bool mayReorder)
    {
        double[] serviceRates = chain.Space.ServiceRates;
        var corrector = new Corrector(equation.Order.Lattice, serviceRates, Unknown.Values, chain.Cancellation);
        for (bool isFirst = true; ; isFirst = false)
        {
            if (Check(corrector)) return (true, null);
            (double spread, double[] lastSales) = (sums!.Unsettled.Width, sums.LastSales);
            if (!double.IsFinite(spread) || convergence.HasStalled) return (false, null);
            int line = RowOrder.BestLine(lastSales);
            if (mayReorder && lastSales[line] > 2 * lastSales[equation.Order.Lattice.Line]) return (false, line);

            // A policy on the way may all but split the chain in two. A discount that fades with the error keeps its step short.
            // At first it is as high as the quickest group's rate, so that slow groups wait until the errors of quick ones are small.
            double rate = Math.Max(serviceRates.Min(), serviceRates.Max() * Math.Pow(0.1, convergence.Steps));
            double error = spread / (Math.Abs(sums.Gain) + spread);
            if (!policy.IsFixed) corrector.Prepare(discount + (0.5 * rate * error));
            else if (isFirst) corrector.PrepareOnce();
            double left = corrector.Reduce(spread, Share(error), convergence, change => equation.Add(change, corrector.Blocks));
            if (double.IsNaN(left)) return (false, null);
        }
    }

    private bool Check(Corrector? corrector)
    {
        RowBlocks blocks = corrector?.Blocks ?? new RowBlocks(equation.Order.Lattice, chain.Cancellation);
        sums = equation.Evaluate(policy, sums?.Gain ?? double.NaN, blocks, corrector);
        double wanted = Precision * Math.Abs(sums.Gain);
        convergence.Record(sums.Unsettled.Width, wanted);
        return sums.Unsettled.Width <= wanted;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Reorder(int line)
    {
        (RowOrder old, var order, (double[] high, double[] low)) = (equation.Order, new RowOrder(chain.Space, line), equation.Values);
        double[] Reordered(double[] values) => order.Gather(old.Scatter(values));
        equation = new ValueEquation(chain.Space, order, discount) { Values = (Reordered(high), Reordered(low)) };
    }
}
