using MathNet.Numerics;
using Rotable.Calibration;
using Rotable.Experiments;

namespace Rotable.Tests;

public class WaitingTheoryTests
{
    private const string Sharing = "complete-sharing", One = "duration: {type: exponential, mean: 1}";

    [Theory]
    [InlineData(1, 0.5)]
    [InlineData(10, 8)]
    [InlineData(100, 99.9)]
    public void Those_who_wait_for_ever_follow_Erlangs_delay_formula(int units, double rate)
    {
        PointResult point = Solve($"units: {units}, wait_target: 0.1, classes: [{{rate: {rate}, {One}, patience: forever}}]");
        double delay = DelayQueue.ErlangC(units, rate), spare = units - rate;
        Near(delay, point.Exact(Sharing, "wait_probability"));
        Near(delay / spare, point.Exact(Sharing, "mean_wait"));
        Near(1 - (delay * Math.Exp(-0.1 * spare)), point.Exact(Sharing, "service_level"));
        Near(Math.Log(delay / 0.01) / spare, point.Exact(Sharing, "wait_p99"));
    }

    // Whoever is there leaves at the same rate, in use or waiting, so their number is Poisson.
    [Theory]
    [InlineData(3, 2)]
    [InlineData(5000, 5100)]
    [InlineData(10, 3000)]
    public void Patience_like_the_duration_leaves_a_Poisson_number_present(int units, double rate)
    {
        PointResult point = Solve($"units: {units}, classes: [{{rate: {rate}, {One}, patience: {{type: exponential, mean: 1}}}}]");
        double full = SpecialFunctions.GammaLowerRegularized(units, rate);
        Near(full, point.Exact(Sharing, "wait_probability"), 1e-8);
        Near((rate * full) - (units * SpecialFunctions.GammaLowerRegularized(units + 1, rate)), point.Exact(Sharing, "queue_length"), 1e-8);
    }

    // A state is the busy units and the queue. Patience of two phases is 'a' and then 'b'; 'c' has one.
    [Theory]
    [InlineData(3, 99)]
    [InlineData(4, 3)]
    public void Any_patience_with_a_waiting_room_matches_the_chain_of_its_phases(int room, int limit)
    {
        bool hasOther = limit > room + 2;
        IEnumerable<(string, double)> Moves(string state)
        {
            (int busy, string queue) = (state[0] - '0', state[1..]);
            if (busy < 2) yield return ($"{busy + 1}", hasOther ? 4 : 3);
            if (busy == 2 && queue.Length < Math.Min(room, limit - 2)) yield return (state + 'a', 2);
            if (busy == 2 && queue.Length < room && hasOther) yield return (state + 'c', 1);
            if (busy > 0) yield return (queue.Length > 0 ? $"2{queue[1..]}" : $"{busy - 1}", busy);
            for (int at = 1; at < state.Length; at++)
                yield return state[at] == 'a' ? (state.Remove(at, 1).Insert(at, "b"), 2) : (state.Remove(at, 1), state[at] == 'b' ? 2 : 0.5);
        }

        Dictionary<string, double> law = PlainChain.Law("0", Moves);
        PointResult point = Solve($$"""
            units: 2, waiting_room: {{room}}, classes: [
              {name: a, rate: 2, {{One}}, patience: {type: gamma, mean: 1, sd: {{Math.Sqrt(0.5)}} } }, {name: hasty, rate: 1, {{One}} }
              {{(hasOther ? $", {{name: c, rate: 1, {One}, patience: {{type: exponential, mean: 2}} }}" : "")}}],
            policies: [{name: p, type: trunk-reservation, limits: {a: {{Math.Min(limit, room + 2)}} } }]
            """);
        Near(law.Sum(each => each.Value * each.Key.Count(one => one is 'a' or 'b')), point.Exact("p", "queue_length", "a"));
        Near(law.Sum(each => each.Value * each.Key.Count(one => one is 'b')), point.Exact("p", "abandonment", "a"));
        Near(law.Where(each => each.Key[0] == '2').Sum(each => each.Value), point.Exact("p", "blocking", "hasty"));
    }

    [Fact]
    public void Priorities_follow_Cobham_and_the_first_waits_an_exponential_time()
    {
        PointResult point = Solve($"units: 6, wait_target: 0.2, classes: [{{name: low, rate: 3, {One}, patience: forever, priority: 2}}, " +
            $"{{name: high, rate: 2, {One}, patience: forever, priority: 1}}]");
        double delay = DelayQueue.ErlangC(6, 5);
        Near(delay / 6 / (1 - (2 / 6.0)), point.Exact(Sharing, "mean_wait", "high"));
        Near(delay / 6 / (1 - (2 / 6.0)) / (1 - (5 / 6.0)), point.Exact(Sharing, "mean_wait", "low"));
        Near(1 - (delay * Math.Exp(-0.2 * (6 - 2))), point.Exact(Sharing, "service_level", "high"), 1e-8);
    }

    [Fact]
    public void Priorities_with_abandonment_match_the_chain_of_both_queues()
    {
        static IEnumerable<(string, double)> Moves(string state)
        {
            (int busy, int high, int low) = (state[0] - '0', state.Count(one => one == 'h'), state.Count(one => one == 'l'));
            string With(int h, int l) => $"2{new string('h', h)}{new string('l', l)}";
            if (busy < 2) yield return ($"{busy + 1}", 3);
            if (busy == 2 && high + low < 16) yield return (With(high + 1, low), 1);
            if (busy == 2 && high + low < 16) yield return (With(high, low + 1), 2);
            if (high > 0) yield return (With(high - 1, low), 2 + (2 * high));
            if (low > 0) yield return (With(high, low - 1), (high == 0 ? 2 : 0) + (2 * low));
            if (busy > 0 && high + low == 0) yield return ($"{busy - 1}", busy);
        }

        const string Patience = "patience: {type: exponential, mean: 0.5}";
        PointResult point = Solve($"units: 2, classes: [{{rate: 1, {One}, {Patience}}}, {{name: low, rate: 2, {One}, {Patience}, priority: 1}}]");
        Near(PlainChain.Law("0", Moves).Sum(each => each.Value * each.Key.Count(one => one == 'l')), point.Exact(Sharing, "queue_length", "low"));
    }

    // Erlang's series for one unit with constant durations.
    [Fact]
    public void One_unit_with_any_duration_follows_Pollaczek_and_Khinchine()
    {
        PointResult point = Solve($"units: 1, wait_target: 2.5, classes: [{{rate: 0.8, duration: 1, patience: forever}}]");
        Near(0.8 / 2 / 0.2, point.Exact(Sharing, "mean_wait"));
        Near(0.2 * Enumerable.Range(0, 3).Sum(k => Math.Pow(0.8 * (k - 2.5), k) / SpecialFunctions.Factorial(k) * Math.Exp(0.8 * (2.5 - k))),
            point.Exact(Sharing, "service_level"), 1e-7);
    }

    // With patience like the duration, the number present is Poisson with the mean of a pool without limit.
    [Fact]
    public void A_queue_under_a_profile_follows_the_cycle()
    {
        PointResult point =
            Solve($"units: 1, classes: [{{rate: {{rates: [3, 0], step: 1}}, {One}, patience: {{type: exponential, mean: 1}}}}]");
        double start = 3 / (1 + Math.E);
        Near(Integrate.OnClosedInterval(time => 1 - Math.Exp(-(3 + ((start - 3) * Math.Exp(-time)))), 0, 1),
            point.Exact(Sharing, "wait_probability"), 1e-8);
    }

    // The twin knows who stands where, and counts fees, penalties and waiting as they happen.
    [Fact]
    public void Optimal_admission_to_a_queue_matches_value_iteration()
    {
        static IEnumerable<(double, (string, double)[])> Events(string state)
        {
            (int busy, string queue) = (state[0] - '0', state[1..]);
            static double Fee(char who) => who == 'a' ? 10 : 3;
            foreach ((char who, double rate, double penalty) in new[] { ('a', 1.5, 0), ('b', 2.0, 1.0) })
            {
                (string, double) refuse = (state, -penalty);
                yield return (rate, busy < 2 ? [refuse, ($"{busy + 1}", Fee(who))] : queue.Length < 4 ? [refuse, (state + who, 0)] : [refuse]);
            }

            if (busy > 0) yield return (busy, [queue.Length > 0 ? ($"2{queue[1..]}", Fee(queue[0])) : ($"{busy - 1}", 0)]);
            for (int at = 1; at < state.Length; at++) yield return (0.25, [(state.Remove(at, 1), state[at] == 'a' ? 0 : -1)]);
        }

        const string Patience = "patience: {type: exponential, mean: 4}";
        PointResult point = Solve($"units: 2, waiting_room: 4, classes: [{{rate: 1.5, fee: 10, {One}, {Patience}, waiting_cost: 2}}, " +
            $"{{rate: 2, fee: 3, penalty: 1, {One}, {Patience}, waiting_cost: 0.5}}], policies: [optimal-admission, best-trunk-reservation]");
        double best = PlainChain.BestGain("0", state => -state.Sum(one => one == 'a' ? 2 : one == 'b' ? 0.5 : 0), Events);
        Near(best, point.Exact("optimal-admission", "profit"));
        Near(best, point.Exact("best-trunk-reservation", "profit"));
    }

    // Naor's model: the best limit is the best of the finite queues.
    [Fact]
    public void An_overloaded_queue_with_a_cost_of_waiting_is_cut_at_Naors_limit()
    {
        static double Profit(int limit)
        {
            double[] weights = [.. Enumerable.Range(0, limit + 1).Select(n => Math.Pow(1.2, n))];
            return weights.Select((weight, n) => weight * (n == 0 ? 0 : 50 - (n - 1))).Sum() / weights.Sum();
        }

        PointResult point = Solve($"units: 1, classes: [{{rate: 1.2, fee: 50, {One}, patience: forever, waiting_cost: 1}}], policies: [optimal-admission]");
        Assert.Equal(Enumerable.Range(1, 60).MaxBy(Profit), point.Exact("optimal-admission", "threshold"));
        Near(Enumerable.Range(1, 60).Max(Profit), point.Exact("optimal-admission", "profit"));
    }

    // λ (10 - λ) - λ² / (5 (5 - λ)), with one unit of rate 5 and a cost of 1.
    [Fact]
    public void The_best_single_price_weighs_the_wait()
    {
        PointResult point = Solve($"units: 1, classes: [{{demand: {{type: linear, market: 10, sensitivity: 1}}, patience: forever, " +
            $"waiting_cost: 1, duration: {{type: exponential, mean: 0.2}}}}], policies: [best-static, optimal-dynamic]");
        double rate = FindRoots.OfFunction(x => 10 - (2 * x) - (x * (10 - x) / 5 / (5 - x) / (5 - x)), 1, 4.9, 1e-12);
        Near(10 - rate, point.Exact("best-static", "price"), 1e-6);
        Assert.InRange(point.Exact("best-static", "profit_ratio"), 0.5, 0.999);
    }

    [Fact]
    public void Size_weighs_units_against_waiting_and_meets_a_service_level()
    {
        PointResult point = Solve($"units: 40, wait_target: 0.05, size: {{unit_cost: 1, service_level: 0.95}}, " +
            $"classes: [{{rate: 20, {One}, patience: forever, waiting_cost: 8}}]");
        IEnumerable<int> stable = Enumerable.Range(21, 20);
        Assert.Equal(stable.MinBy(units => units + (8 * 20 * DelayQueue.ErlangC(units, 20) / (units - 20))), point.Exact(Sharing, "best_units"));
        Assert.Equal(stable.First(units => DelayQueue.ErlangC(units, 20) * Math.Exp(-0.05 * (units - 20)) <= 0.05), point.Exact(Sharing, "min_units"));
    }

    [Fact]
    public void Other_durations_get_Allen_and_Cunneens_approximation_under_its_own_name()
    {
        PointResult point = Solve($"units: 10, classes: [{{rate: 8, duration: {{type: gamma, mean: 1, sd: 2}}, patience: forever}}]");
        Assert.Null(point.Row(Sharing, "mean_wait")?.Exact);
        Near(DelayQueue.ErlangC(10, 8) / 2 * (1 + 4) / 2, point.Exact(Sharing, "approximate_mean_wait"));
    }

    private static PointResult Solve(string keys) => Run.Solved($"{{model: pool, {keys}}}");

    private static void Near(double expected, double actual, double share = 1e-9) => Assert.Equal(expected, actual, share * Math.Abs(expected));
}
