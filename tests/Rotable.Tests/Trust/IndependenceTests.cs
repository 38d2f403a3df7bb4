using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

/// <summary>A bug in a formula that the solvers use must not reach the event engine, or the two would agree on it.</summary>
public class IndependenceTests
{
    private static readonly Dictionary<string, Func<double, DemandCurve>> Curves = new()
    {
        ["linear"] = slip => new Linear(slip),
        ["exponential"] = slip => new Falling(slip),
        ["logistic"] = slip => new Logistic(slip),
        ["reciprocal"] = slip => new Reciprocal(slip),
        ["discrete valuations"] = slip => new Listed(slip),
        ["exponential valuations"] = slip => DemandCurve.Valuation(8, new Exponential(slip)),
        ["uniform valuations"] = slip => DemandCurve.Valuation(8, new Uniform(slip)),
        ["normal valuations"] = slip => DemandCurve.Valuation(8, new Normal(slip)),
        ["lognormal valuations"] = slip => DemandCurve.Valuation(8, new Lognormal(slip)),
        ["gamma valuations"] = slip => DemandCurve.Valuation(8, new Gamma(slip)),
        ["weibull valuations"] = slip => DemandCurve.Valuation(8, new Weibull(slip)),
    };

    public static TheoryData<string> Names => [.. Curves.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_slip_of_four_percent_in_the_formula_is_caught(string curve)
    {
        Verdict? VerdictWith(double slip) => Run.Scenario(
            new PoolScenario(new Pool(10, [CustomerClass.WithDemand("all", Curves[curve](slip), Distribution.Exponential(1))]))
                .With(pool => new FixedPrice(pool, [2])),
            new() { Replications = 20, Horizon = 4000 })["fixed-price", "sales"].Verdict;

        Assert.Equal((Verdict.Agrees, Verdict.Disagrees), (VerdictWith(1), VerdictWith(1.04)));
    }

    [Fact]
    public void A_slip_in_the_law_that_only_a_venture_has_is_caught()
    {
        static bool Disagrees(double slip) => Run.Scenario(new VentureScenario(new JointVenture(VentureResources.Complementary, 5,
                new Untruncated(slip), [new("a", InvestmentCost.Quadratic(0.1, 1)), new("b", InvestmentCost.Quadratic(0.2))])))
            .Rows.Any(row => row.Verdict == Verdict.Disagrees);

        Assert.Equal((false, true), (Disagrees(1), Disagrees(1.04)));
    }

    [Fact]
    public void Every_curve_and_distribution_has_such_a_test()
    {
        Type[] kinds = [.. typeof(Pool).Assembly.GetTypes()
            .Where(type => type.BaseType == typeof(DemandCurve) || type.BaseType == typeof(Distribution))];

        Assert.Equal([typeof(DiscreteDistribution)],
            kinds.Except(GetType().GetNestedTypes(System.Reflection.BindingFlags.NonPublic).Select(type => type.BaseType)));
    }

    private sealed class Linear(double slip) : LinearDemand(8, 2)
    {
        public override double RateAt(double price) => base.RateAt(price * slip);
    }

    private sealed class Falling(double slip) : ExponentialDemand(8, 0.5)
    {
        public override double RateAt(double price) => base.RateAt(price * slip);
    }

    private sealed class Logistic(double slip) : LogisticDemand(8, 1, 2)
    {
        public override double RateAt(double price) => base.RateAt(price * slip);
    }

    private sealed class Reciprocal(double slip) : ReciprocalDemand(8, 1, 3)
    {
        public override double RateAt(double price) => base.RateAt(price * slip);
    }

    // Whoever values it at just the price is then left out.
    private sealed class Listed(double slip) : ValuationDemand(8, Distribution.Discrete([1, 2, 3], [10, 1, 10]))
    {
        public override double RateAt(double price) => base.RateAt(price * slip);
    }

    private sealed class Exponential(double slip) : ExponentialDistribution(2)
    {
        public override double Survival(double x) => base.Survival(x * slip);
    }

    private sealed class Uniform(double slip) : UniformDistribution(0, 4)
    {
        public override double Survival(double x) => base.Survival(x * slip);
    }

    private sealed class Normal(double slip) : NormalDistribution(2, 1)
    {
        public override double Survival(double x) => base.Survival(x * slip);
    }

    private sealed class Untruncated(double slip) : UntruncatedNormal(4, 2)
    {
        public override double Survival(double x) => base.Survival(x * slip);
    }

    private sealed class Lognormal(double slip) : LognormalDistribution(2, 1)
    {
        public override double Survival(double x) => base.Survival(x * slip);
    }

    private sealed class Gamma(double slip) : GammaDistribution(2, 1)
    {
        public override double Survival(double x) => base.Survival(x * slip);
    }

    private sealed class Weibull(double slip) : WeibullDistribution(2, 2)
    {
        public override double Survival(double x) => base.Survival(x * slip);
    }
}
