using MathNet.Numerics;
using Rotable.Models;
using Rotable.Sim;
using Laws = MathNet.Numerics.Distributions;

namespace Rotable.Tests;

public class DistributionTests
{
    // Each law beside its mean and distribution function from elsewhere.
    private static readonly Dictionary<string, (Distribution Law, double Mean, Func<double, double> Cdf)> Cases = new()
    {
        ["exponential"] = (Distribution.Exponential(2), 2, x => Laws.Exponential.CDF(0.5, x)),
        ["uniform"] = (Distribution.Uniform(1, 4), 2.5, x => Laws.ContinuousUniform.CDF(1, 4, x)),
        ["normal"] = (Distribution.Normal(0.5, 0.5), 0.6437999855, x => (Laws.Normal.CDF(0.5, 0.5, x) - 0.1586552539) / 0.8413447461),
        ["lognormal"] = (Distribution.Lognormal(1, 1.5), 1, Laws.LogNormal.WithMeanVariance(1, 2.25).CumulativeDistribution),
        ["gamma"] = (Distribution.Gamma(3, 1), 3, x => Laws.Gamma.CDF(9, 3, x)),
        ["gamma below shape 1"] = (Distribution.Gamma(1, 2), 1, x => Laws.Gamma.CDF(0.25, 0.25, x)),
        ["weibull"] = (Distribution.Weibull(0.5, 1).Times(3), 6, x => Laws.Weibull.CDF(0.5, 3, x)),
        ["poisson"] = (Distribution.Poisson(800), 800, x => Laws.Poisson.CDF(800, Math.Floor(x))),
        ["binomial"] = (Distribution.Binomial(10, 0.3), 3, x => Laws.Binomial.CDF(0.3, 10, x)),
        ["hypergeometric"] = (Distribution.Hypergeometric(100, 40, 50), 20, x => Laws.Hypergeometric.CDF(100, 40, 50, x)),
        ["discrete"] = (Distribution.Discrete([5, 1, 5, 9], [1, 2, 1, 0]), 3, x => x >= 5 ? 1 : x >= 1 ? 0.5 : 0),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_formulas_match_an_outside_source(string name)
    {
        (Distribution law, double mean, Func<double, double> cdf) = Cases[name];

        Assert.Equal(mean, law.Mean, 1e-9 * mean);
        foreach (double probability in new[] { 0.01, 0.3, 0.77, 0.999 })
        {
            double x = law.Quantile(probability);
            Assert.Equal(cdf(x), law.Cdf(x), 1e-8);
            Assert.True(cdf(x) >= probability - 1e-8 && (x == 0 || cdf(x * (1 - 1e-6)) < probability));
            double area = law is DiscreteDistribution
                ? Enumerable.Range(0, (int)x).Sum(k => 1 - cdf(k))
                : Math.Min(x, law.Min) + Integrate.OnClosedInterval(t => 1 - cdf(t), law.Min, x, 1e-10);
            Assert.Equal(area, law.LimitedMean(x), 1e-6 * mean);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Draws_follow_the_law(string name)
    {
        const int draws = 200_000;
        (Distribution law, _, Func<double, double> cdf) = Cases[name];
        Xoshiro stream = new ReplicationKey(1).Stream(Purpose.Duration);
        var sampler = Variate.For(law);
        var sample = new double[draws];
        for (int i = 0; i < draws; i++) sample[i] = sampler.Next(ref stream);

        // The Dvoretzky-Kiefer-Wolfowitz bound at a level of 1e-4.
        Assert.All(Enumerable.Range(1, 39).Select(k => law.Quantile(k / 40.0)), x =>
            Assert.Equal(cdf(x), sample.Count(value => value <= x) / (double)draws, Math.Sqrt(Math.Log(2e4) / (2 * draws))));
        Assert.Equal(law.Mean, sample.Average(), 4 * Math.Sqrt(law.Variance / draws));
    }

    [Fact]
    public void A_truncated_normal_duration_is_alike_in_solver_and_simulator_and_the_output_says_so()
    {
        var point = Run.Agreeing("{model: pool, units: 1, classes: [{rate: 1, fee: 1, duration: {type: normal, mean: 0.5, sd: 0.5}}]}");

        Assert.Equal(0.6437999855 / 1.6437999855, point.Exact("complete-sharing", "blocking"), 1e-9);
        Assert.Contains(point.Notes, note => note.Contains("truncated at zero"));
    }

    [Fact]
    public void Certain_counting_laws_are_constants()
    {
        Assert.Equal((7, 7), (Distribution.Binomial(7, 1).Min, Distribution.Binomial(7, 1).Max));
        Assert.Equal(0, Distribution.Binomial(7, 0).Max);
        Assert.Equal(0, Distribution.Poisson(0).Max);
        Assert.Equal((4, 4), (Distribution.Hypergeometric(9, 4, 9).Min, Distribution.Hypergeometric(9, 4, 9).Max));
    }
}
