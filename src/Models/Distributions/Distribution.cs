namespace Rotable.Models;

/// <summary>The law of a quantity that is never negative: a duration, a lead, a demand or a valuation.</summary>
public abstract class Distribution
{
    private protected Distribution()
    {
    }

    /// <summary>E[X].</summary>
    public abstract double Mean { get; }

    /// <summary>Var[X].</summary>
    public abstract double Variance { get; }

    /// <summary>The lowest possible value.</summary>
    public virtual double Min => 0;

    /// <summary>The highest possible value, which may be infinite.</summary>
    public virtual double Max => double.PositiveInfinity;

    /// <summary>Whether only one value is possible.</summary>
    public bool IsConstant => Min == Max;

    /// <summary>Whether it has no memory: it is exponential, or a gamma or Weibull law of shape 1.</summary>
    public bool IsExponential =>
        this is ExponentialDistribution or GammaDistribution or WeibullDistribution && Math.Abs((Variance / Mean / Mean) - 1) < 1e-12;

    /// <summary>Whether the law is continuous and its hazard rate never falls.</summary>
    internal abstract bool HasMonotoneHazard { get; }

    /// <summary>A constant.</summary>
    public static implicit operator Distribution(double value) => Constant(value);

    /// <summary>Always <paramref name="value"/>.</summary>
    public static Distribution Constant(double value) => new DiscreteDistribution([Require.NonNegative(value)], [1]);

    /// <summary>The exponential law.</summary>
    public static Distribution Exponential(double mean) => new ExponentialDistribution(mean);

    /// <summary>The continuous uniform law; a constant if the ends are equal.</summary>
    public static Distribution Uniform(double min, double max) => min == max ? Constant(min) : new UniformDistribution(min, max);

    /// <summary>
    /// The normal law given that it is not negative, so <see cref="Mean"/> exceeds <paramref name="mean"/> if sd is large.
    /// </summary>
    public static Distribution Normal(double mean, double sd) => sd == 0 ? Constant(mean) : new NormalDistribution(mean, sd);

    /// <summary>The lognormal law with this mean and standard deviation of the variable itself.</summary>
    public static Distribution Lognormal(double mean, double sd) => sd == 0 ? Constant(mean) : new LognormalDistribution(mean, sd);

    /// <summary>The gamma law with this mean and standard deviation.</summary>
    public static Distribution Gamma(double mean, double sd) => sd == 0 ? Constant(mean) : new GammaDistribution(mean, sd);

    /// <summary>The Weibull law, P(X &gt; x) = exp(-(x / scale)^shape).</summary>
    public static Distribution Weibull(double shape, double scale) => new WeibullDistribution(shape, scale);

    /// <summary>The values with chances in proportion to the weights.</summary>
    public static Distribution Discrete(IEnumerable<double> values, IEnumerable<double> weights) =>
        new DiscreteDistribution([.. values], [.. weights]);

    /// <summary>Each observation with equal chance.</summary>
    public static Distribution Empirical(IEnumerable<double> observations)
    {
        double[] values = [.. observations];
        return new DiscreteDistribution(values, [.. values.Select(_ => 1.0)]);
    }

    /// <summary>The Poisson law.</summary>
    public static Distribution Poisson(double mean) => CountingLaws.Poisson(mean);

    /// <summary>The binomial law.</summary>
    public static Distribution Binomial(int trials, double probability) => CountingLaws.Binomial(trials, probability);

    /// <summary>The number of successes among draws without replacement.</summary>
    public static Distribution Hypergeometric(int population, int successes, int draws) =>
        CountingLaws.Hypergeometric(population, successes, draws);

    /// <summary>P(X &gt; x).</summary>
    public abstract double Survival(double x);

    /// <summary>P(X ≤ x).</summary>
    public virtual double Cdf(double x) => 1 - Survival(x);

    /// <summary>The smallest x with P(X ≤ x) ≥ <paramref name="probability"/>.</summary>
    public virtual double Quantile(double probability) => UpperQuantile(1 - probability);

    /// <summary>The law of X times a positive factor.</summary>
    public abstract Distribution Times(double factor);

    /// <summary>Whether the two are one law. Within a continuous family, the mean and variance decide.</summary>
    internal virtual bool IsSameAs(Distribution other) => GetType() == other.GetType() && Mean == other.Mean && Variance == other.Variance;

    /// <summary>The density; 0 for a discrete law.</summary>
    internal abstract double Density(double x);

    /// <summary>E[(X - x)+].</summary>
    internal abstract double Excess(double x);

    /// <summary>E[min(X, x)].</summary>
    internal double LimitedMean(double x) => x <= Min ? x : Mean - Excess(x);

    /// <summary>The smallest x with P(X &gt; x) ≤ <paramref name="tail"/>, accurate far into the tail.</summary>
    internal virtual double UpperQuantile(double tail)
    {
        if (tail >= 1) return Min;
        if (tail <= 0) return Max;
        double high = Mean;
        while (Survival(high) > tail) high *= 2;
        double low = high / 2;
        while (low > 0 && Survival(low) <= tail) (high, low) = (low, low / 16);
        return Roots.Bisect(x => tail - Survival(x), low, high);
    }

    /// <summary>P(Z &gt; z) for a standard normal Z.</summary>
    private protected static double NormalTail(double z) => MathNet.Numerics.Distributions.Normal.CDF(0, 1, -z);

    /// <summary>The z with P(Z &gt; z) = <paramref name="tail"/>.</summary>
    private protected static double NormalUpperQuantile(double tail) => -MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, tail);
}
