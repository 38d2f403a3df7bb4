using Rotable.Analytics;
using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

/// <summary>Reads <c>bid-price</c>, and shows its prices.</summary>
internal static class BidPriceType
{
    private const int MostSteps = 2000;

    private static readonly Key<double>
        Step = new("step", Form.Number(Allowed.Positive), "the stretch of time that has one price")
        {
            Omitted = "a day for stays of days, else to suit the durations",
        },
        Every = new("every", Form.Number(Allowed.Positive), "the time between solutions") { Omitted = "as bookings come" };

    public static IReadOnlyList<Key> Keys { get; } = [Step, Every];

    public static PoolPolicyFactory? Read(Section map, PoolDraft draft)
    {
        (double? step, double? every) = (map.ReadOrNull(Step), map.ReadOrNull(Every));
        BidPrice Make(Pool pool, double? day) => new(pool, step ?? day, every, mayWiden: step is null);

        // Only a step that is given needs the policy itself to check it.
        object Check(Pool pool) => step is null ? BidPrice.Fitting(pool) : Make(pool, null);
        return map.Build(() => draft.Whole is not { } whole || Check(whole) is null ? null
            : new PoolPolicyFactory((pool, with) => Make(pool, WholeDay(pool, with)))
            {
                Describe = (solved, policy, with) => Describe(solved, (BidPrice)policy, whole, with),
            });
    }

    private static double? WholeDay(Pool pool, PoolEvaluator evaluator) =>
        1 / evaluator.DaysInUnit is { } day && ExpectedDemand.MeanStay(pool) / day is >= 1 and <= 30 ? day : null;

    // Over the log, or over one cycle.
    private static void Describe(SolvedPolicy solved, BidPrice policy, Pool pool, PoolEvaluator evaluator)
    {
        (double from, double to) = evaluator.Replay is { } log ? (log.Start, log.End)
            : (0, pool.IsSteady ? 20 * policy.Step : Cycles.CommonOrLongest([.. pool.Cycles.Select(pieces => pieces.Cycle)]));
        double[][] byResource =
            policy.OpeningPricesByResource(from, (int)Math.Clamp(Math.Ceiling((to - from) / policy.Step), 1, MostSteps));
        double[] prices = [.. byResource.SelectMany(each => each)];
        (string low, string high) = (Words.Number(prices.Min(), 3), Words.Number(prices.Max(), 3));
        solved.Setting = $"bid prices open at {(low == high ? low : $"{low} to {high}")}";

        double? origin = evaluator.Replay?.OriginDay ?? pool.StartDay;
        bool hasDates = origin is not null && evaluator.DaysInUnit is not null;
        double Place(int step) => (policy.CellAt(from) + step) * policy.Step is var time && hasDates
            ? origin!.Value + (time * evaluator.DaysInUnit!.Value)
            : time;
        string axis = hasDates ? "date" : "time";
        IEnumerable<string> columns = pool.Layout.Count == 1 ? ["bid_price"]
            : policy.Resources.Select(priced => string.Join(" or ", priced.Resources.Select(r => pool.Resources[r].Name)));
        solved.Tables.Add(new ResultTable($"bid_price_by_{axis}", [axis, .. columns],
            [.. byResource[0].Select((_, step) => (double?[])[Place(step), .. byResource.Select(each => (double?)each[step])])]));
    }
}
