using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Tests;

/// <summary>The solver for large chains, against closed forms, plain value iteration and elimination.</summary>
public sealed class MultigridTests
{
    private static CustomerClass Fee(string name, double rate, double mean, double fee, double penalty = 0) =>
        CustomerClass.WithFee(name, rate, Distribution.Exponential(mean), fee, penalty);

    private static Pool ThreeClasses(int units) => new(units, [Fee("a", 40, 1, 1), Fee("b", 15, 2, 2), Fee("c", 10, 3, 4)]);

    private static PoolChain Chain(Pool pool, bool isEliminated) => new(pool, default) { IsBestEliminated = isEliminated };

    private static void AssertNarrow(PoolPerformance performance, double value)
    {
        Bracket bracket = performance.Bracket!.Value;
        Assert.InRange(bracket.Width, 0, 1e-9 * Math.Abs(value));
        Assert.InRange(value, bracket.Lower - (1e-12 * Math.Abs(value)), bracket.Upper + (1e-12 * Math.Abs(value)));
    }

    [Fact]
    public void Three_mean_durations_and_88_units_give_what_value_iteration_in_C_does_on_any_number_of_threads()
    {
        (List<double> reported, List<PoolPerformance> found) = ([], []);
        foreach (int threads in new[] { 1, 2 })
        {
            using var host = new SolverHost(threads, threads == 1 ? (_, done) => reported.Add(done) : null);
            var chain = new PoolChain(ThreeClasses(88), default);
            found.Add(new OptimalControl(chain, discount: 0).Performance);
            Assert.False(chain.HasEliminated);
        }

        Assert.Equal(200.714528, found[0].Profit, 6);
        AssertNarrow(found[0], found[0].Profit);
        Assert.Equal(found[0].Bracket, found[1].Bracket);
        Assert.Equal(found[0].Classes.ToArray(), found[1].Classes.ToArray());
        Assert.Equal(reported.Order(), reported);
        Assert.InRange(reported[^1], 0.6, 1);
    }

    [Fact]
    public void Cancelling_stops_it_between_two_steps()
    {
        using var stop = new CancellationTokenSource();
        int steps = 0;
        using var host = new SolverHost(1, (_, _) =>
        {
            steps++;
            stop.Cancel();
        });

        Assert.ThrowsAny<OperationCanceledException>(() => new OptimalAdmission(ThreeClasses(70), cancellation: stop.Token));
        Assert.Equal(1, steps);
    }

    [Theory]
    [InlineData(60, 70, 3)]
    [InlineData(60, 20, 3)]
    [InlineData(60, 9, 3)]
    [InlineData(40, 45, 1e6)]
    public void Admitting_all_gives_Erlangs_blocking_however_small(int units, double load, double spread)
    {
        double[] means = [1, Math.Sqrt(spread), spread];
        var chain = new PoolChain(new Pool(units, means.Select((mean, j) => Fee($"c{j}", load / 3 / mean, mean, 1))), default);

        PoolPerformance performance = chain.Evaluate((_, _) => Quote.Accept);

        double blocking = BruteForce.Erlang(units, load);
        Assert.False(chain.HasEliminated);
        Assert.Equal(1, performance.Blocking / blocking, 1e-9);
        AssertNarrow(performance, load * (1 - blocking));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    public void The_optimum_is_that_of_plain_value_iteration(double discount)
    {
        var pool = new Pool(9, [Fee("a", 6, 0.5, 2, penalty: 1), Fee("b", 4, 1, 9), Fee("c", 3, 2, 1)]);
        PoolChain chain = Chain(pool, isEliminated: false);

        var control = new OptimalControl(chain, discount);

        Assert.False(chain.HasEliminated);
        double found = discount > 0 ? control.DiscountedValue() : control.Performance.Profit;
        Assert.Equal(BruteForce.Optimum(pool, _ => [0], discount), found, 1e-6);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(1e4)]
    public void Random_pools_with_prices_needs_and_upgrades_agree_with_elimination(double spread)
    {
        for (int seed = 0; seed < 24; seed++)
        {
            Pool pool = Random(new Random(seed), kind: seed % 3, spread);
            PoolChain chain = Chain(pool, isEliminated: false);

            var control = new OptimalControl(chain, discount: 0);

            Assert.False(chain.HasEliminated);
            AssertNarrow(control.Performance, new OptimalControl(Chain(pool, isEliminated: true), discount: 0).Performance.Objective);
            PoolPerformance direct = Chain(pool, isEliminated: true).Evaluate(control.QuoteFor);
            AssertNarrow(direct, control.Performance.Objective);
            foreach ((ClassPerformance expected, ClassPerformance actual) in direct.Classes.Zip(control.Performance.Classes))
            {
                Assert.Equal(expected.Blocking, actual.Blocking, 1e-9 * (expected.Blocking + 1e-30));
                Assert.Equal(expected.Rejection, actual.Rejection, 1e-11);
                Assert.Equal(expected.Utilization, actual.Utilization, 1e-10);
            }
        }
    }

    [Fact]
    public void A_chain_that_all_but_splits_in_two_gets_the_right_share_of_time_in_each_part()
    {
        // Nearly empty or nearly full, with hardly a sale in between. Sales go by the busy units, so their law is a birth-death one.
        const int Units = 40;
        static double Chance(int busy) => busy is >= 5 and < 12 ? 1e-5 : busy < 5 ? 0.01 : 1;
        var pool = new Pool(Units, [Fee("a", 300, 1, 1), Fee("b", 150, 2, 1)]);
        PoolChain chain = Chain(pool, isEliminated: false);

        PoolPerformance performance =
            chain.Evaluate((state, _) => Quote.Either(Quote.Accept, Chance(chain.Space.Busy(state)), Quote.Refuse));

        double weight = 1, total = 1;
        for (int busy = 0; busy < Units; busy++) total += weight *= 600 * Chance(busy) / (busy + 1);
        Assert.Equal(1, performance.Blocking * total / weight, 1e-9);
    }

    [Theory]
    [InlineData(23)]
    [InlineData(24)]
    [InlineData(30)]
    public void A_price_that_drops_as_the_pool_fills_gets_the_blocking_of_its_product_form(int drop)
    {
        // Prices go by the busy units and scale all classes alike, so the busy units have the law of a birth-death chain.
        const int Units = 75;
        double Price(int busy) => busy < drop ? 0.98 : 0.5;
        var pool = new Pool(Units, new[] { 1, 2 }.Select(mean =>
            CustomerClass.WithDemand($"c{mean}", DemandCurve.Linear(75.0 / mean, 75.0 / mean), Distribution.Exponential(mean))));
        var chain = new PoolChain(pool, default);

        PoolPerformance performance = chain.Evaluate((state, _) => Quote.At(Price(chain.Space.Busy(state))));

        double weight = 1, total = 1;
        for (int busy = 0; busy < Units; busy++) total += weight *= 150 * (1 - Price(busy)) / (busy + 1);
        Assert.Equal(1, performance.Blocking * total / weight, 1e-9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_very_dear_penalty_costs_the_optimum_no_digits(bool isEliminated)
    {
        // The profit is that of policy iteration with elimination in C, in extended precision.
        var pool = new Pool(60, [Fee("a", 5, 1, 1, penalty: 1e15), Fee("b", 20, 2, 1), Fee("c", 30, 2, 0.8), Fee("d", 20, 1, 0.9)]);
        PoolChain chain = Chain(pool, isEliminated);

        Assert.Equal(39.4286, new OptimalControl(chain, discount: 0).Performance.Profit, 4);
        Assert.Equal(isEliminated, chain.HasEliminated);
    }

    [Fact]
    public void Five_kinds_of_use_with_means_millions_apart_settle()
    {
        CustomerClass[] classes =
        [
            Fee("a", 1.8e6, 5.5e-5, 2.88) with { Needs = [new Need(3)] }, Fee("b", 3.5e5, 3e-4, 2.7), Fee("c", 1000, 0.1, 2.1),
            Fee("d", 2.8e5, 5.5e-5, 2.8), Fee("e", 0.12, 233, 1.7),
        ];
        var pool = new Pool(25, classes, new Objective(1, 1, 0));

        PoolPerformance best = OptimalControl.Of(pool).Performance;

        AssertNarrow(best, best.Objective);
        Assert.True(best.Objective > new CompleteSharing(pool).Evaluate()!.Objective);
    }

    [Fact]
    public void A_rare_class_that_pays_too_little_is_refused()
    {
        var pool = new Pool(60, [Fee("a", 60, 1, 10), Fee("rare", 1e-9, 2, 0.01)]);

        double rejection = new OptimalControl(Chain(pool, isEliminated: false), discount: 0).Performance.Classes[1].Rejection;

        Assert.Equal(0.904, rejection, 3);
    }

    [Fact]
    public void A_promise_is_kept_at_the_price_that_its_implied_penalty_proves_least()
    {
        // By duality: with that penalty and no promise, the optimum is less by the penalty on the share that may be lost.
        Pool PoolWith(CustomerClass cheap) => new(24, [cheap, Fee("b", 6, 2, 5), Fee("c", 4, 3, 4)]);
        var promised = PromisedControl.Of(PoolWith(Fee("a", 12, 1, 1) with { MinServed = 0.6 }), default);
        double penalty = promised.ImpliedPenalties[0].Penalty;

        double free = new OptimalControl(Chain(PoolWith(Fee("a", 12, 1, 1, penalty)), isEliminated: true), discount: 0).Performance.Profit;

        Assert.Equal(0.6 * 12, promised.Control.Performance.Classes[0].Sales, 1e-8);
        Assert.Equal(free + (penalty * 12 * 0.4), promised.Control.Performance.Profit, 1e-7);
    }

    [Fact]
    public void Wrong_values_give_a_bracket_that_is_wide_but_true()
    {
        Pool pool = ThreeClasses(6);
        (var space, var random) = (new StateSpace(pool), new Random(1));
        var order = new RowOrder(space, line: 1);
        var equation = new ValueEquation(space, order, 0);
        equation.From([.. Enumerable.Range(0, space.Count).Select(_ => random.NextDouble())]);
        var best = new BestSales(space, [.. pool.Classes.Select(each => new ClassValue(each, pool.Objective))], 0);

        Bracket bracket = equation.Evaluate(best, 0, new RowBlocks(order.Lattice, default), null).Proven;

        Assert.InRange(BruteForce.Optimum(pool, _ => [0]), bracket.Lower, bracket.Upper);
        Assert.True(bracket.Width > 1);
    }

    [Theory]
    [InlineData(3, 350, true)]
    [InlineData(4, 100, true)]
    [InlineData(2, 4500, true)]
    [InlineData(3, 420, false)]
    public void Ten_million_states_are_within_the_limit(int means, int units, bool isSolvable) => Assert.Equal(isSolvable,
        StateSpace.WhyTooLarge(new Pool(units, Enumerable.Range(1, means).Select(mean => Fee($"c{mean}", 1, mean, 1)))) is null);

    // A few hundred states: of like units, of needs of several units, or of two resources with an upgrade.
    private static Pool Random(Random random, int kind, double spread)
    {
        (int units, double load, bool hasPrices) = (kind == 0 ? 11 : 14, random.LogUniform(0.4, 4), random.Next(2) == 0);
        CustomerClass Class(int j)
        {
            double mean = random.LogUniform(1, spread), rate = load * units / 3 / mean, fee = random.LogUniform(1, 10);
            CustomerClass customers = hasPrices && j > 0
                ? CustomerClass.WithDemand($"c{j}", DemandCurve.Exponential(3 * rate, 1 / (fee * mean)), Distribution.Exponential(mean))
                : Fee($"c{j}", rate, mean, fee, penalty: j * mean / 10);
            (Need small, Need large) = (new Need(new PoolResource("small", 1)), new Need(new PoolResource("large", 1)));
            return kind == 0 ? customers
                : customers with { Needs = kind == 1 ? [new Need(j + 1)] : j == 0 ? [small, large] : j == 1 ? [large] : [small] };
        }

        CustomerClass[] classes = [Class(0), Class(1), Class(2)];
        return kind == 2 ? Pool.Of([new PoolResource("small", 6), new PoolResource("large", 4)], classes) : new Pool(units, classes);
    }
}
