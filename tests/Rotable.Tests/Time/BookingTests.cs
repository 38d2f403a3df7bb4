using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;

namespace Rotable.Tests;

public class BookingTests
{
    // The cheap class books first, and alone would fill the hotel.
    private const string Hotel = """
        model: pool
        time_unit: day
        units: 12
        run: {replications: 10, horizon: 100}
        policies: [bid-price, complete-sharing]
        classes:
        - {name: early, rate: 6, fee: 40, lead: {type: discrete, values: [8, 9, 10]}, duration: {type: discrete, values: [1, 2, 3]}}
        - {name: late, rate: 4, fee: 120, lead: {type: discrete, values: [0, 1, 2]}, duration: {type: discrete, values: [1, 2, 3]}}
        """;

    [Fact]
    public void The_packing_is_the_best_of_all_subsets_and_its_prices_prove_it_from_any_guess()
    {
        var random = new Random(5);
        for (int trial = 0; trial < 300; trial++)
        {
            int[] capacity = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Next(4))];
            Claim[] claims = [.. Enumerable.Range(0, 9).Select(_ => random.Next(capacity.Length))
                .Select(from => new Claim(from, random.Next(from, capacity.Length) + 1, random.Next(1, 12)))];
            double best = Enumerable.Range(0, 1 << claims.Length).Select(set => claims.Where((_, i) => (set >> i & 1) == 1).ToArray())
                .Where(set =>
                    capacity.Index().All(cell => set.Count(claim => claim.From <= cell.Index && cell.Index < claim.To) <= cell.Item))
                .Max(set => set.Sum(claim => claim.Value));
            double[] prices = [.. capacity.Select(_ => (double)random.Next(2) * random.Next(9))];

            Assert.True(IntervalPacking.Solve(capacity, claims, [.. prices], mostWork: 5).Value >= best - 1e-9);
            Assert.Equal((best, true), IntervalPacking.Solve(capacity, claims, prices));
            Assert.Equal(best, capacity.Zip(prices, (units, price) => units * price).Sum()
                + claims.Sum(claim => Math.Max(0, claim.Value - prices[claim.From..claim.To].Sum())), 1e-9);
        }
    }

    [Fact]
    public void Hindsight_is_the_most_that_any_set_of_refusals_earns_in_a_replay()
    {
        var random = new Random(6);
        var pool = new Pool(2, [CustomerClass.WithFee("a", 1, 1, fee: 3, penalty: 2), CustomerClass.WithFee("b", 1, 1, fee: 1)]);
        for (int trial = 0; trial < 5; trial++)
        {
            // Thirds are not exact, and yet a stay that starts as another ends must fit.
            var log = new Replay<LoggedRequest>(Enumerable.Range(0, 8).Select(i => new LoggedRequest(
                i / 3.0, i % 2, (8 - i + random.Next(4)) / 3.0, random.Next(1, 4) / 3.0,
                Fee: i < 4 ? random.Next(9) : null, Cancelled: i == 5)));
            double best = Enumerable.Range(0, 1 << 8).Max(set => Replay(pool, new Chosen(set), log).Totals.Profit);
            Hindsight hindsight = Hindsight.Of(pool, log, default);
            Assert.True(hindsight.IsExact);
            Assert.Equal(best, hindsight.Total, 1e-8);
        }
    }

    [Fact]
    public void Bid_prices_never_see_the_future()
    {
        CustomerClass Class(string name, double rate, double fee, double lead) => CustomerClass
            .WithFee(name, rate, Distribution.Empirical([1, 2, 3]), fee).Booking(Distribution.Empirical([lead, lead + 1, lead + 2]));
        var pool = new Pool(12, [Class("early", 6, 40, 8), Class("late", 4, 120, 0)]);
        var random = new Random(7);
        LoggedRequest Request(double day, double dearer) => random.Next(5) < 3
            ? new(day, 0, random.Next(8, 11), random.Next(1, 4), random.Next(20, 90) * dearer)
            : new(day, 1, random.Next(3), random.Next(1, 4), random.Next(60, 180) * dearer);
        LoggedRequest[] past = [.. Enumerable.Range(0, 300).Select(i => Request(i / 10, 1))];
        PoolEventKind[] Answers(IEnumerable<LoggedRequest> future)
        {
            List<PoolEventKind> answers = [];
            Replay(pool, new BidPrice(pool), new([.. past, .. future]), happened =>
                answers.AddRange(happened.Kind <= PoolEventKind.Sale ? [happened.Kind] : []));
            return [.. answers.Take(past.Length)];
        }

        PoolEventKind[] alone = Answers([]);
        Assert.Contains(PoolEventKind.Refused, alone[^50..]);
        Assert.Contains(PoolEventKind.Sale, alone[^50..]);
        Assert.Equal(alone, Answers(Enumerable.Range(0, 2000).Select(i => Request(30 + (i / 100), dearer: 50))));
    }

    [Fact]
    public void Bid_prices_keep_rooms_for_dear_guests_who_book_late()
    {
        PointResult point = Run.Agreeing(Hotel);
        Assert.True(point["bid-price", "profit"].Estimate > 1.3 * point["complete-sharing", "profit"].Estimate);

        // The dear class needs 8 of the 12 rooms on average, so the cheap one is the last to fit.
        ResultTable prices = point.Policies[0].Tables.Single(table => table.Name == "bid_price_by_time");
        Assert.InRange(prices.Rows.Average(row => row[1])!.Value, 40, 70);
    }

    [Fact]
    public void The_price_of_a_night_is_the_fee_of_the_last_class_that_fits_in_its_season()
    {
        CustomerClass Class(string name, double fee, double high) =>
            CustomerClass.WithFee(name, new RateProfile([10, high], [7, 7]), 1, fee).BySeason([new Season(14, [new Stay(3, 1)])]);
        IReadOnlyList<double> prices =
            new BidPrice(new Pool(100, [Class("a", 90, 50), Class("b", 60, 200), Class("c", 10, 50)])).OpeningPrices(0, 14);
        Assert.Equal([.. Enumerable.Repeat(0.0, 7), .. Enumerable.Repeat(60.0, 7)], prices.Select(price => Math.Round(price, 9)));
    }

    [Fact]
    public void A_replay_says_what_share_of_the_possible_gain_a_policy_wins()
    {
        using var scratch = new Scratch();
        scratch.Write("log.csv", """
            arrival,nights,lead_time,class,adr
            2024-03-01,2,9,early,40
            2024-03-01,1,1,late,120
            2024-03-02,1,1,late,120
            2024-03-05,1,9,early,40
            """);
        PointResult point = Run.Simulated(Hotel, "units=1", "run={}", $"replay={scratch.PathOf("log.csv")}",
            "policies=[{type: trunk-reservation, limits: {early: 0}}]");

        Assert.Equal(280.0 / 5, point.Exact("trunk-reservation", "hindsight_profit"), 1e-9);
        Assert.Contains("The best choice of requests in hindsight earns 280.00 in all, 133% more than first come, first served (120.00).",
            point.Conclusion);
        Assert.Contains(
            "trunk-reservation earns 100% more than first come, first served, and so wins 75% of the possible gain.", point.Conclusion);
    }

    [Theory]
    [InlineData("units={values: [1, 2]}", "classes=[{rate: 1, duration: 1}]", "they follow a profile")]
    [InlineData("units=2", "classes=[{demand: {type: linear, market: 1, sensitivity: 1}, duration: 1}]", "has a demand curve")]
    [InlineData("units=2", "classes.early.rate=1e6", "far above the units")]
    [InlineData("units=2", "objective={availability: 1}", "cannot weigh 'availability'")]
    public void What_bid_prices_cannot_do_is_refused_by_name(string one, string other, string words) =>
        Assert.Contains(words, Run.Refusal(Hotel, one, other, "policies=[bid-price]"));

    [Theory]
    [InlineData("1e9")]
    [InlineData("1e-6")]
    public void A_step_that_cannot_work_is_refused_with_those_that_can(string step) =>
        Assert.Contains("to 3, a long stay", Run.Refusal(Hotel, $"policies=[{{type: bid-price, step: {step}}}]"));

    private static PoolSimulation Replay(Pool pool, IPoolPolicy policy, Replay<LoggedRequest> log, Action<PoolEvent>? listener = null)
    {
        var simulation = PoolSimulation.Replaying(pool, policy, log);
        if (listener is not null) simulation.Listen(listener);
        simulation.RunUntil(log.End);
        return simulation;
    }

    private sealed class Chosen(int set) : IPoolPolicy
    {
        private int seen;

        public Quote Decide(in PoolRequest request, PoolState state) =>
            (set >> seen++ & 1) == 1 && request.Fits ? Quote.Accept : Quote.Refuse;
    }
}
