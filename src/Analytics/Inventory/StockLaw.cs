using System.Numerics;
using System.Runtime.InteropServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The law of a demand X that is a whole number of steps, without its negligible tails.</summary>
internal sealed class StockLaw
{
    private const double Tail = 1e-16;
    private const int MostValues = 1_000_000;

    private StockCurve? shortage, surplus;

    private StockLaw(long first, double[] chances, double lost)
    {
        int low = 0, high = chances.Length - 1;
        double below = 0, above = 0;
        while (low < high && below + chances[low] <= Tail) below += chances[low++];
        while (low < high && above + chances[high] <= Tail) above += chances[high--];
        (First, Chances, Lost) = (first + low, chances[low..(high + 1)], lost + below + above);
        double total = Chances.Sum();
        for (int i = 0; i < Chances.Length; i++)
        {
            Chances[i] /= total;
            Mean += Chances[i] * (First + i);
            if (Chances[i] > 0) Values++;
        }
    }

    private StockLaw(StockLaw law, long shift) =>
        (First, Chances, Values, Mean, Lost) = (law.First + shift, law.Chances, law.Values, law.Mean + shift, law.Lost);

    public static StockLaw Zero { get; } = new(0, [1], 0);

    public long First { get; }

    public long Last => First + Chances.Length - 1;

    public double[] Chances { get; }

    /// <summary>How many values are possible.</summary>
    public int Values { get; }

    public double Mean { get; }

    /// <summary>The chance of the tails that were cut off.</summary>
    public double Lost { get; }

    /// <summary>E[(X - y)+].</summary>
    public StockCurve Shortage => shortage ??= new StockCurve(First - 1, [.. Integrate(Enumerable.Reverse(Chances)).Reverse()]);

    /// <summary>E[(y - X)+].</summary>
    public StockCurve Surplus => surplus ??= new StockCurve(First - 1, [.. Integrate(Chances)]);

    /// <summary>The law on multiples of a step. A value between two is shared between them, so that the mean is kept.</summary>
    public static StockLaw From(Distribution law, double step)
    {
        bool isDiscrete = law is DiscreteDistribution;
        double low = Math.Floor((isDiscrete ? law.Min : law.UpperQuantile(1 - StockGrid.ContinuousTail)) / step);
        double high = Math.Ceiling((isDiscrete ? law.Max : law.UpperQuantile(StockGrid.ContinuousTail)) / step);
        double[] chances = Allocate(low, high + 1);
        if (law is DiscreteDistribution table)
        {
            foreach ((double value, double chance) in table.Values.Zip(table.Probabilities))
            {
                double place = (StockGrid.IsMultiple(value, step) ? Math.Round(value / step) : value / step) - low, share = place % 1;
                chances[(int)place] += chance * (1 - share);
                chances[(int)place + 1] += chance * share;
            }

            return new StockLaw((long)low, chances, 0);
        }

        // The rounded demand exceeds k steps with the mean chance that X exceeds a point between k and k + 1 steps.
        double reached = 1;
        for (int i = 0; i < chances.Length; i++)
        {
            double from = (low + i) * step, to = from + step;
            double mean = (law.Excess(from) - law.Excess(to)) / step;
            double passed = low + i >= high ? 0 : Math.Min(Math.Max(mean, law.Survival(to)), law.Survival(from));
            chances[i] = Math.Max(0, reached - passed);
            reached -= chances[i];
        }

        return new StockLaw((long)low, chances, double.IsFinite(law.Max) ? 0 : 2 * StockGrid.ContinuousTail);
    }

    public static StockLaw Poisson(double mean, double step) => mean <= 1e9
        ? From(Distribution.Poisson(mean), step)
        : throw SolverBudget.TooLarge($"demand of {Words.Number(mean)} units is too much to tabulate");

    public static StockLaw Mixture(IReadOnlyList<double> weights, IReadOnlyList<StockLaw> laws)
    {
        long first = laws.Min(law => law.First);
        double[] chances = Allocate(first, laws.Max(law => law.Last));
        foreach ((double weight, StockLaw law) in weights.Zip(laws))
            AddScaled(chances.AsSpan((int)(law.First - first), law.Chances.Length), law.Chances, weight);
        return new StockLaw(first, chances, laws.Max(law => law.Lost));
    }

    /// <summary>sums += weight * terms, the inner loop of every solver here. Its result does not depend on the vector width.</summary>
    public static void AddScaled(Span<double> sums, ReadOnlySpan<double> terms, double weight)
    {
        if (weight == 0) return;
        Span<Vector<double>> wideSums = MemoryMarshal.Cast<double, Vector<double>>(sums);
        ReadOnlySpan<Vector<double>> wideTerms = MemoryMarshal.Cast<double, Vector<double>>(terms)[..wideSums.Length];
        var wideWeight = new Vector<double>(weight);
        for (int i = 0; i < wideSums.Length; i++) wideSums[i] += wideWeight * wideTerms[i];
        for (int i = wideSums.Length * Vector<double>.Count; i < sums.Length; i++) sums[i] += weight * terms[i];
    }

    /// <summary>The law of X plus a known demand.</summary>
    public StockLaw Shifted(long steps) => steps == 0 ? this : new StockLaw(this, steps);

    /// <summary>The least x with P(X ≤ x) ≥ <paramref name="share"/>.</summary>
    public long Quantile(double share)
    {
        int i = 0;
        for (double below = Chances[0]; below < share && i + 1 < Chances.Length;) below += Chances[++i];
        return First + i;
    }

    /// <summary>The law of the sum of two independent demands.</summary>
    public StockLaw Plus(StockLaw other, SolverBudget budget)
    {
        if (this == Zero || other == Zero) return this == Zero ? other : this;
        budget.Spend((Values + 20.0) * other.Chances.Length);
        double[] chances = Allocate(First + other.First, Last + other.Last);
        for (int i = 0; i < Chances.Length; i++) AddScaled(chances.AsSpan(i, other.Chances.Length), other.Chances, Chances[i]);
        return new StockLaw(First + other.First, chances, Lost + other.Lost);
    }

    /// <summary>Adds E[f(y - X)] for consecutive y, given f from <see cref="Last"/> steps below the first y.</summary>
    public void AddExpected(Span<double> sums, ReadOnlySpan<double> f)
    {
        for (int i = 0; i < Chances.Length; i++) AddScaled(sums, f[(Chances.Length - 1 - i)..], Chances[i]);
    }

    /// <summary>log E[exp(rate X)].</summary>
    public double LogMoment(double rate)
    {
        double sum = 0, decay = Math.Exp(-rate);
        foreach (double chance in Chances) sum = (sum * decay) + chance;
        return (rate * Last) + Math.Log(sum);
    }

    private static double[] Allocate(double first, double last) => last - first < MostValues && last < 1e14
        ? new double[(int)(last - first) + 1]
        : throw SolverBudget.TooLarge($"demand runs from step {Words.Number(first)} to {Words.Number(last)}, too far to tabulate");

    // Sums twice, from one step before the first chance to one after the last.
    private static IEnumerable<double> Integrate(IEnumerable<double> chances)
    {
        double slope = 0, value = 0;
        yield return 0;
        yield return 0;
        foreach (double chance in chances) yield return value += slope += chance;
    }
}
