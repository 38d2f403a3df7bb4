using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The method of drawing from a distribution. It has no state of its own, so threads and replications share it.</summary>
internal abstract class Variate
{
    private static readonly ConditionalWeakTable<Distribution, Variate> Built = [];

    public static Variate For(Distribution distribution) => Built.GetValue(distribution, Build);

    public abstract double Next(ref Xoshiro stream);

    private static Variate Build(Distribution distribution) => distribution switch
    {
        { IsConstant: true } => new Constant(distribution.Min),
        ExponentialDistribution law => new Exponential(law.Mean),
        UniformDistribution law => new Uniform(law.Min, law.Max - law.Min),
        NormalDistribution law => new Normal(law.Location, law.Scale),
        LognormalDistribution law => new Lognormal(law.Mean, Math.Sqrt(double.LogP1(law.Variance / law.Mean / law.Mean))),
        GammaDistribution law => new Gamma(law.Mean / law.Variance * law.Mean, law.Variance / law.Mean),
        WeibullDistribution law => new Weibull(1 / law.Shape, law.Scale),
        DiscreteDistribution law => new Table([.. law.Values], new AliasTable(law.Probabilities.AsSpan())),
        _ => throw new NotSupportedException($"No sampler for {distribution.GetType().Name}."),
    };

    private sealed class Constant(double value) : Variate
    {
        public override double Next(ref Xoshiro stream) => value;
    }

    private sealed class Exponential(double mean) : Variate
    {
        public override double Next(ref Xoshiro stream) => mean * stream.NextExponential();
    }

    private sealed class Uniform(double min, double width) : Variate
    {
        public override double Next(ref Xoshiro stream) => min + (width * stream.NextUniform());
    }

    private sealed class Normal(double location, double scale) : Variate
    {
        public override double Next(ref Xoshiro stream)
        {
            // The location is not negative, so at least half of the tries are kept.
            double x;
            do x = location + (scale * stream.NextNormal());
            while (x < 0);
            return x;
        }
    }

    private sealed class Lognormal(double mean, double logSd) : Variate
    {
        public override double Next(ref Xoshiro stream) => mean * Math.Exp(logSd * (stream.NextNormal() - (logSd / 2)));
    }

    private sealed class Weibull(double power, double scale) : Variate
    {
        public override double Next(ref Xoshiro stream) => scale * Math.Pow(stream.NextExponential(), power);
    }

    // Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables"; below shape 1, Gamma(a) = Gamma(a + 1) U^(1/a).
    private sealed class Gamma(double shape, double scale) : Variate
    {
        private readonly double d = (shape < 1 ? shape + 1 : shape) - (1.0 / 3);

        public override double Next(ref Xoshiro stream)
        {
            while (true)
            {
                double z = stream.NextNormal(), root = 1 + (z / Math.Sqrt(9 * d)), v = root * root * root;
                if (v <= 0 || -stream.NextExponential() >= (z * z / 2) + (d * (1 - v + Math.Log(v)))) continue;
                return scale * d * v * (shape < 1 ? Math.Exp(-stream.NextExponential() / shape) : 1);
            }
        }
    }

    private sealed class Table(double[] values, AliasTable choice) : Variate
    {
        public override double Next(ref Xoshiro stream) => values[choice.Next(ref stream)];
    }
}
