using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The metrics of a pool. Those of one policy alone are declared with it.</summary>
internal static class PoolMetrics
{
    private const MetricRows ByClass = MetricRows.TotalAndSubjects;

    public static readonly Metric
        Profit = new(
            "profit", "Revenue net of costs, penalties and waiting; the main metric. Its upper bound is the fluid bound, which for " +
            "several resources is a linear program", MetricUnit.PerTime)
        {
            Rows = ByClass,
        },
        Sales = new("sales", "Customers served; the main metric if nobody pays", MetricUnit.PerTime) { Rows = ByClass },
        Blocking = new("blocking", "The share of requests that find no unit free for their interval, and no place to wait. With leads, " +
            "its upper bound is the virtual blocking", MetricUnit.Share)
        { Rows = ByClass, Title = "Blocking probability" },
        Rejection = new("rejection", "The share of requests that are refused although there is room. Finding the price too high is not " +
            "a refusal", MetricUnit.Share)
        { Rows = ByClass, Title = "Rejection probability" },
        Served = new("served", "The share of requests that are neither blocked nor refused. Whoever finds the price too high, or drops " +
            "a booking, could have had a unit and counts. With a queue, the share of customers who get a unit", MetricUnit.Share)
        { Rows = ByClass, Title = "Share of requests served" },
        WaitProbability = new("wait_probability", "The share of customers who join the queue", MetricUnit.Share)
        {
            Rows = ByClass,
            LowerIsBetter = true,
        },
        Abandonment = new("abandonment", "The share of customers who leave the queue unserved", MetricUnit.Share)
        {
            Rows = ByClass,
            LowerIsBetter = true,
        },
        MeanWait = new("mean_wait", "Over all customers who are not turned away, until they start or leave", MetricUnit.Time)
        {
            Rows = ByClass,
            LowerIsBetter = true,
        },
        QueueLength = new("queue_length", "The mean number who wait") { Rows = ByClass, LowerIsBetter = true },
        ServiceLevel = new("service_level", "The share of customers who start within `wait_target`", MetricUnit.Share) { Rows = ByClass },
        WaitP50 = Percentile("wait_p50", "The median of the waits that `mean_wait` is over. By class for 2 to 8 classes"),
        WaitP90 = Percentile("wait_p90", "The wait that 90% of them do not exceed"),
        WaitP99 = Percentile("wait_p99", "The wait that 99% of them do not exceed"),
        Upgrades = new("upgrades", "With a list of `needs`: the share of sales that get another than the first", MetricUnit.Share)
        {
            Rows = ByClass,
        },
        ResourceUtilization = new("resource_utilization", "With several `resources`: the mean share of each one's units in use. Its " +
            "subjects are the resources", MetricUnit.Share),
        Utilization = new("utilization", "The mean share of the units in use", MetricUnit.Share) { Rows = ByClass },
        Availability = new("availability", "The share of time with a unit that is not in use. With leads, look at `blocking` too: that " +
            "unit may be booked for soon after", MetricUnit.Share),
        Welfare = new("welfare", "With `objective.welfare`: profit, plus what buyers would have paid beyond the price. A customer with " +
            "a fixed fee counts for that fee", MetricUnit.PerTime)
        { Rows = ByClass },
        WeightedSum = new("objective", "The weighted sum of profit, sales, availability and welfare; the main metric when any but the " +
            "first has weight", MetricUnit.PerTime),
        Bracketed = new("bracket", "Where a chain was solved: proven limits on its profit or `objective`. Under an optimal policy " +
            "without promises or a discount, they hold the best that any policy can reach in that chain too", MetricUnit.PerTime),
        ProfitRatio = new("profit_ratio", "Profit divided by that of the optimal policy. A lower bound is a proven guarantee")
        {
            Role = MetricRole.RatioToOptimum,
            Title = "Profit as a share of the optimum",
        },
        ObjectiveRatio = new("objective_ratio", "With an `objective`: its value divided by that of the optimal policy"),
        SalesRatio = new("sales_ratio", "With an `objective`: sales divided by those of the optimal policy"),
        AvailabilityRatio = new("availability_ratio", "With an `objective`: availability divided by that of the optimal policy"),
        WelfareRatio = new("welfare_ratio", "With `objective.welfare`: welfare divided by that of the optimal policy"),
        Price = new("price", "The price, or the mean price paid if it varies. In total only when one class has a demand curve")
        {
            Rows = ByClass,
        },
        Threshold = new("threshold", "The limit on units busy or waited for; in total, the lowest") { Rows = ByClass },
        Acceptance = new("acceptance", "The chance with which the policy makes an offer") { Rows = MetricRows.Subjects },
        VirtualBlocked = new("virtual_blocking", "With leads: the chance that a pool without limit has all the units booked somewhere in " +
            "the interval", MetricUnit.Share)
        { Rows = ByClass },
        RequestBlocking = new("request_blocking", "With steady demand, different leads, no `needs` and up to 50 pairs of lead and stay: " +
            "the `blocking` of each pair. Its subjects are `lead 0 stay 1` and so on", MetricUnit.Share),
        RequestVirtualBlocking = new("request_virtual_blocking", "The same for `virtual_blocking`, which bounds it", MetricUnit.Share),
        TurnedAway = new("turned_away", "In a replay, the number of requests not served") { Rows = ByClass },
        HindsightProfit = new("hindsight_profit", "In a replay with fees: the most that any choice of the requests earns. It is the " +
            "upper bound of `profit`", MetricUnit.PerTime),
        BlockedByCancelled = new("blocked_by_cancelled", "In a replay with cancellations: the number of requests, not cancelled " +
            "themselves, that would have found a unit but for bookings that were later cancelled"),
        Regret = new("regret", "With `warmup: none`: what the optimal policy earns in the long run, less the profit. A pool that starts " +
            "empty earns a little more at first", MetricUnit.PerTime)
        { LowerIsBetter = true },
        Lost = new("loss", "In the table `over_time`: the share of requests that are blocked or refused, or give up", MetricUnit.Share)
        {
            Title = "Share of requests lost",
        },
        PieceLoss = new("piece_loss", "With an exact value under profiles: the share of requests that are blocked or refused in each " +
            "piece of the cycle. Its subjects are `piece 1` and so on", MetricUnit.Share),
        PieceUtilization = new("piece_utilization", "The same for the mean share of the units in use", MetricUnit.Share),
        Approximate = new("approximate_", "With profiles, a queue or needs, and no exact value: the best approximation. A note names it")
        {
            Role = MetricRole.Approximation,
            Rows = ByClass,
        },
        Stationary = new("stationary_",
            "With a profile, batches, a replay, or bookings ahead that are dropped: steady theory at the mean rates, without leads. " +
            "An approximation")
        { Role = MetricRole.Approximation, Rows = ByClass },
        BestUnits = new("best_units", "The size, from 0, with the highest profit less `size.unit_cost` for each unit")
        {
            Role = MetricRole.BestSize,
            Title = "Most profitable number of units",
        },
        BestNetProfit = new("best_net_profit", "The profit at that size, less the cost of the units", MetricUnit.PerTime)
        {
            Role = MetricRole.ValueOfBestSize,
        },
        BestMargin = new("best_margin", "That net profit over the cost of the units"),
        SharingUnits = new("sharing_units", "With `size.unit_cost`, for `optimal-admission` in a plain pool: the size from which it " +
            "admits all (Savin et al., Theorem 7)"),
        FirstUnitProfit = new("first_unit_profit", "What the first unit adds to its profit", MetricUnit.PerTime),
        LastUnitProfit = new("last_unit_profit", "What the last of the `sharing_units` adds", MetricUnit.PerTime),
        SharingFirstUnitProfit = new("sharing_first_unit_profit", "What the first unit adds under complete sharing", MetricUnit.PerTime),
        SharingLastUnitProfit = new("sharing_last_unit_profit", "What the last adds under complete sharing", MetricUnit.PerTime),
        NetProfit = new("net_profit", "In the table `profit_by_size`: profit less the cost of the units", MetricUnit.PerTime),
        MinUnitsServed = new("min_units_served", "The share of requests that `min_units` serve", MetricUnit.Share),
        MinUnits = new("min_units", "The smallest size that reaches `size.served`, `size.service_level` and `size.availability`")
        {
            LowerIsBetter = true,
            Role = MetricRole.LeastSize,
            Title = "Fewest units that reach the target",
        },
        PlanUnits = new("plan_units", "With `size.per`: the units of the plan, on average and in each piece. Its subjects are `piece 1` " +
            "and so on")
        { LowerIsBetter = true },
        PlanPeak = new("plan_peak", "The most units in any piece of the plan") { LowerIsBetter = true },
        PlanService = new("plan_service", "The service level, or the share served, that the plan gives fresh customers: in all, and to " +
            "those who arrive in each piece", MetricUnit.Share),
        PlanReplayed = new("plan_replayed", "The same for the customers of a `replay`, in all", MetricUnit.Share);

    public static ModelDescription Description { get; } =
        new("pool", [.. Declared.Metrics(typeof(PoolMetrics)), .. PoolPolicyTypes.List.Metrics])
        {
            Subject = "class",
            SizeKey = "units",
            ChartsHeading = "Inside the pool",
            Charts =
        [
            new CurveChart("price_by_occupancy", "Price by occupancy", "Units in use", "Price")
            {
                Steps = true,
                Caption = "The price quoted to a customer who arrives when so many units are in use, with an even mix of durations.",
                GapMeaning = "Where a line is missing, the policy refuses.",
            },
            new CurveChart("price_by_time", "Tariff", "Time in the cycle", "Price")
            {
                HoldsUntilNext = true,
                Caption = "The price in each piece of the cycle; where it also depends on the state, the mean that is paid.",
                GapMeaning = "Where a line is missing, nothing is sold.",
            },
            new CurveChart("threshold_by_time", "Limit by time", "Time in the cycle", "Units in use")
            {
                HoldsUntilNext = true,
                Caption = "The class is admitted while fewer units than this are in use, with an even mix of durations.",
            },
            new CurveChart("loss_by_time", "Exact loss over the cycle", "Time in the cycle", "Share of requests lost")
            {
                HoldsUntilNext = true,
                Caption = "The share of each piece's requests that are blocked or refused, in the periodic steady state.",
                GapMeaning = "Where a line is missing, nobody comes.",
            },
            BidPrices("date", "Date"),
            BidPrices("time", "Time"),
            new BoundaryChart("switching_curve", "Switching curve", "no unit free")
            {
                Caption = "The class is admitted in the states below the policy's curve, and refused on and above it.",
            },
            new SizeChart("profit_by_size", [BestUnits]),
            new SizeChart("availability_by_size", [MinUnits]),
            new SizeChart("served_by_size", [MinUnits]),
            new SizeChart("service_level_by_size", [MinUnits]),
            new CurveChart("units_by_time", "Plan", "Time in the cycle", "Units in service")
            {
                HoldsUntilNext = true,
                Caption = "The units with which those who arrive in each piece reach the target.",
            },
            new SubjectChart(Profit, Stacked: true),
            new SubjectChart(Blocking),
            new SubjectChart(Rejection),
            new SubjectChart(MeanWait),
            new SubjectChart(Abandonment),
        ],
        };

    private static Metric Percentile(string name, string meaning) =>
        new(name, meaning, MetricUnit.Time) { Rows = ByClass, LowerIsBetter = true };

    private static CurveChart BidPrices(string axis, string axisTitle) =>
        new($"bid_price_by_{axis}", $"Bid price by {axis}", axisTitle, "Price per unit of time")
        {
            HoldsUntilNext = true,
            Caption = "The prices before anything is booked. A booking is accepted if it pays for the time that it takes.",
        };
}
