namespace Rotable.Analytics;

/// <summary>Probability spread over positions, in a range that grows to hold it.</summary>
internal sealed class StockMass(SolverBudget budget, int peers)
{
    /// <summary>A state less likely than this is dropped.</summary>
    public const double Negligible = 1e-19;

    private double[] chances = [];
    private long origin;

    public long First { get; private set; }

    public int Length { get; private set; }

    public ReadOnlySpan<double> Chances => Length == 0 ? [] : chances.AsSpan((int)(First - origin), Length);

    public static StockMass[] Many(int count, SolverBudget budget) =>
        [.. Enumerable.Range(0, count).Select(_ => new StockMass(budget, count))];

    public void Add(long position, double chance) => Reserve(position, 1)[0] += chance;

    public void Add(long first, ReadOnlySpan<double> terms, double weight)
    {
        if (weight != 0 && terms.Length > 0) StockLaw.AddScaled(Reserve(first, terms.Length), terms, weight);
    }

    /// <summary>The sum of the absolute values, which for a difference of two laws is their distance.</summary>
    public double Norm()
    {
        double sum = 0;
        foreach (double chance in Chances) sum += Math.Abs(chance);
        return sum;
    }

    /// <summary>Moves what lies below position 0 up to it, as when sales are lost.</summary>
    public void RaiseToZero()
    {
        double below = 0;
        for (; Length > 0 && First < 0; (First, Length) = (First + 1, Length - 1))
            (below, chances[First - origin]) = (below + chances[First - origin], 0);
        if (below > 0) Add(0, below);
    }

    /// <summary>Drops the negligible ends.</summary>
    public void Trim()
    {
        for (; Length > 0 && chances[First - origin] < Negligible; Length--) chances[First++ - origin] = 0;
        for (; Length > 0 && chances[First - origin + Length - 1] < Negligible; Length--) chances[First - origin + Length - 1] = 0;
    }

    public void Clear()
    {
        if (Length > 0) chances.AsSpan((int)(First - origin), Length).Clear();
        Length = 0;
    }

    private Span<double> Reserve(long first, int length)
    {
        if (first < First || first + length > First + Length) Widen(first, first + length);
        return chances.AsSpan((int)(first - origin), length);
    }

    private void Widen(long from, long to)
    {
        if (Length > 0) (from, to) = (Math.Min(from, First), Math.Max(to, First + Length));
        if (from < origin || to > origin + chances.Length)
        {
            // Several such arrays are alive at once, each twice as long as it must be.
            budget.Hold(4.0 * peers * (to - from));
            var wider = new double[2 * (to - from + 8)];
            long newOrigin = from - (wider.Length / 4);
            if (Length > 0) Chances.CopyTo(wider.AsSpan((int)(First - newOrigin)));
            (chances, origin) = (wider, newOrigin);
        }

        (First, Length) = (from, (int)(to - from));
    }
}
