namespace Rotable.Analytics;

/// <summary>
/// Narrows the bracket of a <see cref="ValueEquation"/> by Newton's method. Under the best sales that is policy iteration, with each policy
/// evaluated only roughly.
/// </summary>
internal sealed class ValueSolver(PoolChain chain, double discount)
{
    /// <summary>The bracket's width at the end, as a share of the rate.</summary>
    public const double Precision = 2e-10;

    private const int MostReorderings = 4;

    private readonly StateSpace space = chain.Space;
    private Corrector? corrector;
    private int reorderings;

    /// <summary>The equation, with the values that were reached.</summary>
    public required ValueEquation Equation { get; set; }

    /// <summary>Whether the values are likely to be good enough as they are.</summary>
    public bool StartsSolved { get; init; }

    /// <summary>The narrowest that was seen.</summary>
    public Bracket Bracket { get; private set; } = new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Returns false if the bracket could not be made narrow.</summary>
    /// <param name="policy">The policy.</param>
    /// <param name="constant">What the objective is less than the rate of reward.</param>
    /// <param name="progress">The share of the whole work that is done.</param>
    public bool Solve(ISales policy, double constant, double progress)
    {
        var convergence = new Convergence(chain, progress);
        for (bool checksOnly = StartsSolved, isPrepared = false; ; checksOnly = false)
        {
            Lattice lattice = Equation.Order.Lattice;
            if (!checksOnly) corrector ??= new Corrector(lattice, space.ServiceRates, Unknown.Values, chain.Cancellation);
            (Bracket bracket, double rounding, double[] lastSales) =
                Equation.Evaluate(policy, chain.Pool.Classes.Length, corrector?.Blocks ?? new RowBlocks(lattice, chain.Cancellation), corrector);
            if (!double.IsFinite(bracket.Width)) return false;
            if (bracket.Width < Bracket.Width) Bracket = bracket;
            double wanted = Math.Max(Precision * Math.Abs(bracket.Middle - constant), 1.5 * rounding);
            convergence.Record(bracket.Width, wanted);
            if (bracket.Width <= wanted) return true;
            if (convergence.HasStalled) return false;
            if (checksOnly || (!policy.IsFixed && Reorder(lastSales))) continue;
            double scale = Math.Abs(bracket.Middle) + bracket.Width, share = Share(bracket.Width / scale, wanted / scale, policy.IsFixed, convergence.Idle);
            // A policy on the way may all but split the chain in two. A discount that fades with the error keeps its step short.
            if (!policy.IsFixed) corrector!.Prepare(discount + (0.5 * space.ServiceRates.Min() * bracket.Width / scale));
            else if (!isPrepared) corrector!.PrepareOnce();
            isPrepared = true;
            if (double.IsNaN(corrector!.Reduce(bracket.Width, share, convergence, change => Equation.Add(change, corrector.Blocks)))) return false;
        }
    }

    // How much of its residual a step should leave: little once the policy has nearly settled, or if rough steps go round in circles.
    private static double Share(double error, double wanted, bool isLinear, int idle)
    {
        double roughest = 0.1 * Math.Pow(0.5, Math.Clamp(idle - 1, 0, 6));
        return Math.Min(roughest, Math.Max(Math.Max(isLinear ? 0 : 3 * Math.Sqrt(error), 1e-3), 0.3 * wanted / error));
    }

    private bool Reorder(double[] lastSales)
    {
        int line = RowOrder.BestLine(lastSales);
        if ( reorderings == MostReorderings || !(lastSales[line] > 2 * lastSales[Equation.Order.Lattice.Line])) return false;
        (corrector, reorderings) = (null, reorderings + 1);
        RowOrder.FreeMemory(space.Count);
        Equation = Reordered(line);
        RowOrder.FreeMemory(space.Count);
        return true;
    }

    private ValueEquation Reordered(int line)
    {
        (RowOrder old, var order) = (Equation.Order, new RowOrder(space, line));
        return new ValueEquation(space, order, discount)
        {
            Values = (order.Gather(old.Scatter(Equation.Values.High)), order.Gather(old.Scatter(Equation.Values.Low))),
        };
    }
}
