using MathNet.Numerics;
using Rotable.Analytics;
using Rotable.Experiments;

namespace Rotable.Tests;

public class ResourceTests
{
    private const string Sharing = "complete-sharing", One = "duration: {type: exponential, mean: 1}";

    private const string Hotel = $$"""
        {model: pool, resources: {standard: 3, suite: 2}, run: {replications: 16, horizon: 1000}, classes: [
          {name: couple, rate: 4, fee: 2, {{One}}, needs: [{standard: 1}, {suite: 1}]},
          {name: party, rate: 1, fee: 5, duration: {type: exponential, mean: 2}, needs: {suite: 1} }]}
        """;

    [Fact]
    public void Blocking_is_the_product_form_for_any_durations()
    {
        (int A, int B, double Load)[] classes = [(1, 0, 3), (2, 1, 1.5), (0, 3, 0.5)];
        var states = (from x in Enumerable.Range(0, 8)
                      from y in Enumerable.Range(0, 8)
                      from z in Enumerable.Range(0, 8)
                      let weight = new[] { x, y, z }.Zip(classes, (n, each) => Math.Pow(each.Load, n) / SpecialFunctions.Factorial(n))
                      where x + (2 * y) <= 7 && y + (3 * z) <= 5
                      select (A: x + (2 * y), B: y + (3 * z), Weight: weight.Aggregate((one, other) => one * other))).ToArray();
        PointResult point = Run.Agreeing("""
            {model: pool, resources: {a: 7, b: 5, apart: 2}, run: {replications: 16, horizon: 1000}, classes: [
              {rate: 3, duration: 1, needs: {a: 1}}, {rate: 0.5, duration: {type: gamma, mean: 3, sd: 4}, needs: {a: 2, b: 1}},
              {rate: 1, duration: {type: uniform, min: 0, max: 1}, needs: {b: 3}}, {rate: 1, duration: 1, needs: {apart: 1}}]}
            """);
        double Mean(Func<(int A, int B, double Weight), double> of) =>
            states.Sum(each => each.Weight * of(each)) / states.Sum(each => each.Weight);
        foreach ((int j, (int a, int b, _)) in classes.Index())
            Assert.Equal(Mean(each => each.A + a > 7 || each.B + b > 5 ? 1 : 0), point.Exact(Sharing, "blocking", $"class-{j + 1}"), 1e-12);
        Assert.Equal(Mean(each => each.B / 5.0), point.Exact(Sharing, "resource_utilization", "b"), 1e-12);
        Assert.Equal(0.2, point.Exact(Sharing, "blocking", "class-4"), 1e-12);
    }

    // Requests that all take 7 of 70,003 units are Erlang's 10,000, whose weights overflow a double many times over.
    [Fact]
    public void A_large_pool_keeps_its_digits() => Assert.Equal(ErlangLoss.Blocking(10_000, 9_500),
        Run.Solved("{model: pool, units: 70003, classes: [{rate: 9500, duration: 1, needs: 7}]}").Exact(Sharing, "blocking"), 1e-18);

    // Each of a ring's links carries two routes: B = E(2 a (1 - B), C).
    [Fact]
    public void A_network_too_large_for_the_product_form_gets_Erlangs_fixed_point()
    {
        IEnumerable<string> routes =
            Enumerable.Range(0, 5).Select(i => $"{{rate: 55, duration: 1, needs: {{r{i}: 1, r{(i + 1) % 5}: 1}}}}");
        PointResult point =
            Run.Solved($"{{model: pool, resources: {{r0: 100, r1: 100, r2: 100, r3: 100, r4: 100}}, classes: " +
                $"[{string.Join(", ", routes)}]}}");
        double link = FindRoots.OfFunction(b => b - ErlangLoss.Blocking(100, 110 * (1 - b)), 0, 0.9, 1e-13);
        Assert.Null(point.Row(Sharing, "blocking")?.Exact);
        Assert.Equal(1 - Math.Pow(1 - link, 2), point.Exact(Sharing, "approximate_blocking"), 1e-9);
    }

    // A state has a digit for couples in standard rooms, for couples in suites and for parties.
    [Fact]
    public void Optimal_admission_with_upgrades_matches_value_iteration_and_the_simulator()
    {
        static IEnumerable<(double, (string, double)[])> Events(string state)
        {
            string Moved(int at, int by) => state.Remove(at, 1).Insert(at, $"{state[at] - '0' + by}");
            bool hasSuite = state[1] - '0' + state[2] - '0' < 2;
            if (state[0] < '3' || hasSuite) yield return (4, [(state, 0), (Moved(state[0] < '3' ? 0 : 1, 1), 2)]);
            if (hasSuite) yield return (1, [(state, 0), (Moved(2, 1), 10)]);
            foreach (int at in Enumerable.Range(0, 3).Where(at => state[at] > '0'))
                yield return ((state[at] - '0') / (at == 2 ? 2.0 : 1), [(Moved(at, -1), 0)]);
        }

        PointResult point = Run.Agreeing(Hotel);
        Assert.Equal(PlainChain.BestGain("000", _ => 0, Events), point.Exact("optimal-admission", "profit"), 1e-8);
        Assert.Equal(Verdict.Agrees, point[Sharing, "upgrades"].Verdict);
    }

    // Closed to couples, the suites and the standard rooms are two pools of Erlang's.
    [Fact]
    public void A_limit_in_one_resource_keeps_it_from_upgrades()
    {
        PointResult point = Run.Agreeing(Hotel, "policies=[{name: p, type: trunk-reservation, limits: {couple: {suite: 0}}}]");
        Assert.Equal(1 - ErlangLoss.Blocking(3, 4), point.Exact("p", "served", "couple"), 1e-10);
        Assert.Equal(ErlangLoss.Blocking(2, 2), point.Exact("p", "blocking", "party"), 1e-10);
    }

    // Both together pay 9 and fill 3 of each. Vans alone then get 5 of their 6, and trailers alone 2 of their 4.
    [Fact]
    public void The_bound_is_the_linear_program_and_class_selection_is_its_solution()
    {
        PointResult point = Run.Solved($"{{model: pool, resources: {{vans: 8, trailers: 5}}, policies: [class-selection], classes: [" +
            $"{{rate: 6, fee: 3, {One}, needs: {{vans: 1}}}}, {{rate: 4, fee: 1, {One}, needs: {{trailers: 1}}}}, " +
            $"{{rate: 3, fee: 9, {One}, needs: {{vans: 1, trailers: 1}}}}]}}");
        Assert.Equal(27 + 15 + 2, point["class-selection", "profit"].Upper!.Value, 1e-6);
        Assert.Equal(5 / 6.0, point.Exact("class-selection", "acceptance", "class-1"), 1e-5);
        Assert.Equal(0.5, point.Exact("class-selection", "acceptance", "class-2"), 1e-5);
    }

    [Fact]
    public void One_resource_is_sized_while_the_others_stay()
    {
        const string File =
            "{model: pool, resources: {a: 3, b: 4}, size: {resource: a, served: 0.7, unit_cost: 0.5}, policies: [complete-sharing], " +
            "classes: [{rate: 6, fee: 1, duration: 1, needs: {a: 1}}, {rate: 6, duration: 1, needs: {b: 1}}]}";
        PointResult point = Run.Solved(File);
        IEnumerable<int> sizes = Enumerable.Range(0, 30);
        Assert.Equal(sizes.First(a => ErlangLoss.Blocking(a, 6) + ErlangLoss.Blocking(4, 6) <= 0.6), point.Exact(Sharing, "min_units"));
        Assert.Equal(sizes.MaxBy(a => (6 * (1 - ErlangLoss.Blocking(a, 6))) - (0.5 * a)), point.Exact(Sharing, "best_units"));
        Assert.Contains(Run.Solved(File, "size.served=0.9").Policies[0].Notes, note => note.Contains("No number of a reaches"));
    }

    [Fact]
    public void One_lead_for_all_books_each_resource_as_if_there_were_none() =>
        Run.Agreeing(Hotel, "classes.couple.lead=3", "classes.party.lead=3", "policies=[complete-sharing]");

    [Fact]
    public void Bid_prices_keep_resources_for_those_who_book_late_and_pay_more()
    {
        PointResult point = Run.Simulated("""
            {model: pool, resources: {standard: 20, suite: 6}, run: {replications: 8, horizon: 40}, policies: [complete-sharing, bid-price],
             classes: [{rate: 16, fee: 1, lead: 5, duration: 2, needs: [{standard: 1}, {suite: 1}]},
               {rate: 2, fee: 5, lead: 1, duration: 2, needs: {suite: 1}}, {rate: 3, fee: 6, lead: 1, duration: 1, needs: {standard: 2}}]}
            """);
        Assert.True(point["bid-price", "profit"].Estimate > 1.3 * point[Sharing, "profit"].Estimate);
    }

    [Theory]
    [InlineData("resources: {vans: 2, cars: 2}, classes: [{rate: 1, duration: 1,\n needs: {van: 1}}]", "test.yaml:2", "unknown resource")]
    [InlineData("units: 4, classes: [{rate: 1, duration: 1,\n needs: 5}]", "test.yaml:2", "more than the pool's 4 units")]
    [InlineData("resources: {a: 2, b: 2}, classes: [\n{rate: 1, duration: 1}]", "test.yaml:2", "say which resources")]
    [InlineData("resources: {a: 2, b: 2}, classes: [{rate: 1, duration: 1, needs: 2}]", "needs", "a map by resource")]
    [InlineData("units: 2, classes: [{rate: 1, duration: 1, needs: {a: 1}}]", "needs", "the pool has 'units'")]
    [InlineData("resources: {a: 2}, classes: [{rate: 1, duration: 1, needs: {a: 0}}]", "needs", "at least one unit")]
    [InlineData("resources: {a: 2, b: 2}, classes: [{rate: 1, duration: 1, needs: [{a: 1}, {a: 1, b: 1}]}]", "needs", "would never take")]
    [InlineData("resources: {a: 2, b: 2}, size: {served: 0.5}, classes: [{rate: 1, duration: 1, needs: {a: 1}}]", "size", "a or b")]
    [InlineData("units: 2, classes: [{rate: 1, duration: 1, needs: 2}, {rate: 1, duration: 1}], policies: [fluid-threshold]",
        "policies", "'needs'")]
    [InlineData("resources: {a: 2, b: 2}, classes: [{name: x, rate: 1, duration: 1, needs: {a: 1}}], " +
        "policies: [{type: trunk-reservation, limits: {x: {b: 1}}}]", "limits", "never takes")]
    public void Bad_input_is_refused_with_its_place_and_cause(string keys, string place, string cause) =>
        Assert.All([place, cause], words => Assert.Contains(words, Run.Refusal($"{{model: pool, {keys}}}")));
}
