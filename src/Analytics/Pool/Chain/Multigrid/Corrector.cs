namespace Rotable.Analytics;

/// <summary>
/// Finds the change of a chain's values or law that removes most of a residual. It combines multigrid cycles so that the least is left
/// (Eisenstat, Elman and Schultz, "Variational Iterative Methods for Nonsymmetric Systems of Linear Equations"), and remembers more of them
/// only when a few do not suffice.
/// </summary>
internal sealed class Corrector
{
    private const int MostRemembered = 24, MostRounds = 3;
    private const double MostBytesRemembered = 1.5e9;

    private readonly Multigrid multigrid;
    private readonly List<(double[] Values, float[] Image)> directions = [];
    private int remembered = 3;

    public Corrector(Lattice lattice, double[] serviceRates, Unknown unknown, CancellationToken cancellation)
    {
        RateUnit = serviceRates.Max();
        multigrid = new Multigrid(lattice, [.. serviceRates.Select(rate => rate / RateUnit)], unknown, cancellation);
        RowOrder.FreeMemory(lattice.Count);
    }

    /// <summary>What <see cref="Rates"/> are multiples of, so that they fit single precision whatever the unit of time.</summary>
    public double RateUnit { get; }

    /// <inheritdoc cref="Level.Rates"/>
    public float[][] Rates => multigrid.Finest.Rates;

    /// <summary>By state. <see cref="Reduce"/> overwrites it.</summary>
    public double[] Residual => Direction(0).Values;

    public RowBlocks Blocks => multigrid.Finest.Blocks;

    private float[] Right => multigrid.Finest.Right;

    /// <summary>Call it after changing the rates.</summary>
    public void Prepare(double discount = 0) => multigrid.Prepare(discount / RateUnit);

    /// <summary>The same for rates that will not change again.</summary>
    public void PrepareOnce()
    {
        Prepare();
        multigrid.Trim();
        RowOrder.FreeMemory(Right.Length);
    }

    /// <summary>Writes the stationary law that the coarse chains imply.</summary>
    public void Guess(double[] law) => multigrid.Cycle(law, coarsest: 1);

    /// <summary>Cuts the residual to a share, if it can. Returns the share that is left, or NaN if the numbers overflow.</summary>
    /// <param name="spread">About the residual's range.</param>
    /// <param name="share">The share to leave.</param>
    /// <param name="convergence">Is told the cycles that were spent.</param>
    /// <param name="add">Is given a change of the values, by state, once or a few times.</param>
    public double Reduce(double spread, double share, Convergence convergence, Action<double[]> add)
    {
        Centre(spread);
        double whole = Dot(Right, Right), left = whole, wanted = share * share * whole;
        for (int round = 0; round < MostRounds && left > wanted; round++)
        {
            double before = left;
            double[] weights = Search(ref left, wanted);
            convergence.Spend(weights.Length);
            if (!weights.All(double.IsFinite)) return double.NaN;
            add(Combine([.. weights.Select(weight => weight * spread / RateUnit)]));
            bool hasRoom = remembered < MostRemembered && 2.0 * remembered * 12 * Right.Length <= MostBytesRemembered;
            if (left > wanted && left > 0.5 * before && hasRoom) remembered *= 2;
        }

        return whole == 0 ? 0 : Math.Sqrt(Math.Max(0, left / whole));
    }

    // Returns the weight of each direction that it tried.
    private double[] Search(ref double left, double wanted)
    {
        // Each image is kept as what is left of it beside the earlier ones.
        List<(double[] Overlaps, double Square, double Weight)> found = [];
        while (found.Count < remembered && left > wanted)
        {
            (double[] values, float[] image) = Direction(found.Count);
            double gain = multigrid.Cycle(values);
            multigrid.Finest.Apply(values, gain, image);
            var overlaps = new double[found.Count];
            for (int k = 0; k < found.Count; k++)
                AddScaled(image, -(overlaps[k] = Dot(image, directions[k].Image) / found[k].Square), directions[k].Image);
            double square = Dot(image, image) + double.Epsilon, weight = Dot(image, Right) / square;
            AddScaled(Right, -weight, image);
            found.Add((overlaps, square, weight));
            left -= weight * weight * square;
        }

        double[] weights = [.. found.Select(each => each.Weight)];
        for (int k = found.Count - 1; k > 0; k--)
        {
            for (int j = 0; j < k; j++) weights[j] -= weights[k] * found[k].Overlaps[j];
        }

        return weights;
    }

    // For values, a constant is a gain and needs no change of values, so it must not count as progress.
    private void Centre(double spread)
    {
        (double[] residual, float[] right, int count) = (Residual, Right, multigrid.Finest.Lattice.Count);
        double Mean() => residual[0] + (Blocks.MapRanges(range => Ranges.SumAbove(residual, residual[0], range)).Sum() / count);
        double mean = multigrid.Finest.Unknown == Unknown.Values ? Mean() : 0;
        Blocks.EachRange(range => Ranges.Standardise(residual, mean, spread, right, range));
    }

    private double[] Combine(double[] weights)
    {
        double[] sum = directions[0].Values;
        Blocks.EachRange(range =>
        {
            Vectors.Scale(sum.AsSpan(range), weights[0]);
            for (int k = 1; k < weights.Length; k++) Vectors.AddScaled(sum.AsSpan(range), weights[k], directions[k].Values.AsSpan(range));
        });
        return sum;
    }

    private (double[] Values, float[] Image) Direction(int index)
    {
        if (index == directions.Count) directions.Add((new double[Right.Length], new float[Right.Length]));
        return directions[index];
    }

    private double Dot(float[] a, float[] b) => Blocks.MapRanges(range => Ranges.Dot(a, b, range)).Sum();

    private void AddScaled(float[] sum, double weight, float[] a) => Blocks.EachRange(range => Ranges.AddScaled(sum, weight, a, range));
}
