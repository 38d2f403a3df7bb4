using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Fits a pool: its classes, its size, and the demand that the log's customers are the served part of.</summary>
internal sealed class PoolFit
{
    // Where customers never give up, the model gets units for this much more than their load, so that its queue settles.
    private const double Headroom = 1.05;

    private readonly Log log;
    private readonly FitOptions options;
    private readonly Uses uses;
    private readonly ClassFit[] classes;
    private readonly RateFit rates;
    private readonly OfferedDemand demand;
    private readonly PoolPatterns patterns;
    private readonly WaitFit? waits;
    private readonly int units;
    private readonly ModelTime time;
    private readonly double[] factors;
    private readonly double? meanFee;

    public PoolFit(Log log, FitOptions options, FitReport report)
    {
        (this.log, this.options) = (log, options);
        uses = new Uses(log, options, report);
        var groups = new PoolClasses(log);
        report.LoggedNames = groups.Names;
        classes = [.. groups.Names.Zip(groups.Needs, (name, needs) => new ClassFit(name, needs, log, uses.Unit, options.Distribution))];
        for (int i = 0; i < log.Count; i++) classes[groups.Of(i)].Whole.Add(i);
        if (classes.All(one => one.Whole.Served == 0))
        {
            throw new LogException(log.CountOf(Fate.Unserved) > 0 ? "no row is a request that was served; check --unserved"
                : $"every row is cancelled according to {Words.Quote(log.Columns.Heading(Role.Cancelled))}; --cancelled none ignores " +
                    "that column");
        }

        RefuseLargerThanPool();
        waits = log.Waits is null ? null : new WaitFit(log, uses, groups, classes, options);
        demand = new OfferedDemand(log, uses, options.Units, classes);
        rates = new RateFit(uses.Arrivals, classes.Length, uses.Unit, demand.Closed);
        for (int i = 0; i < log.Count; i++) rates.Add(groups.Of(i), log.WallStart(i));
        patterns = new PoolPatterns(log, uses, groups, classes, rates, isModelled: options.Profile != ProfileChoice.Steady, report);
        report.Time = time = patterns.SeasonCycle is { IsSeason: true } year ? report.Time! with { Cycle = year } : report.Time!;
        factors = [.. RecentMix(groups).Zip(demand.Factors(rates), (mix, factor) => mix * factor)];
        FitJointTables(groups);
        if (classes.Sum(one => one.Whole.Fees.Revenue) is > 0 and var revenue) meanFee = revenue / classes.Sum(one => one.Whole.Fees.Time);

        var use = new UseReport(log, uses, classes, report);
        use.Use();
        use.Classes(groups);
        waits?.Report(report, classes);
        use.Fees(meanFee is not null);
        demand.Report(report, rates);
        units = UnitsToRun(groups, report);
    }

    public void Write(YamlText yaml)
    {
        yaml.Line($"time_unit: {uses.Unit.Name}");
        if (time.Cycle.IsSeason && time.Cycle.Origin % TimeSpan.TicksPerDay == 0)
            yaml.Line($"start_date: {Clock.Date(time.Cycle.Origin)}", "time 0, by which a replay of another year is lined up");
        yaml.Line($"units: {units}", units > uses.Units ? $"more than the {uses.Units} of the log, which are too few for this demand"
            : options.Units is null ? "the observed peak; put the number that you have"
            : null);
        WritePolicies(yaml);
        WriteSize(yaml);
        patterns.Variation?.Write(yaml, uses.Unit);
        RunSection.WriteForPool(yaml, uses, time, hasCycle: uses.Arrivals.Cycle.Pieces > 1 || patterns.SeasonCycle is not null);
        ReplaySection.Write(yaml, log, options, uses.Unit, usesFees: meanFee is not null || log.Fees is null);
        if (log.Censoring.EarlierMatter(log))
            yaml.Line($"  earlier: {LogReplay.Hold}", "uses that began before the period keep their units in a replay");
        if (rates.Legend is { } legend) yaml.Comment(legend);
        using YamlText.Block list = yaml.Open("classes:");
        foreach ((int index, ClassFit one) in classes.Index())
        {
            using YamlText.Block item = yaml.Open($"- name: {YamlText.Text(one.Name)}");
            if (meanFee is not null) yaml.Line($"fee: {YamlText.Number(FeeOf(one))}", $"per {uses.Unit.Name} of use");
            rates.Write(yaml, index, factors[index]);
            one.Write(yaml, uses.Arrivals.Cycle);
        }
    }

    private void RefuseLargerThanPool()
    {
        int most = log.MostNeeded();
        if (options.Units is not { } given || most <= given) return;
        throw new LogException($"{(log.Largest.Needs == most ? $"{log.Largest.Place}: " : "")}a request needs {Words.Number(most)} units " +
            $"according to {Words.Quote(log.Columns.Heading(Role.Needs))}, more than the {Words.Number(given)} of --units; " +
            "give the true size, or leave such rows out with --where");
    }

    private double Load(Func<ClassFit, bool> isCounted) => classes
        .Select((one, index) => isCounted(one) ? factors[index] * rates.Mean(index) * one.MeanUse * one.Needs : 0).Sum() / uses.Unit.Ticks;

    private int UnitsToRun(PoolClasses groups, FitReport report)
    {
        static bool Stays(ClassFit one) => one.Patience is { IsForever: true };
        double load = Load(Stays);
        if (load == 0) return uses.Units;
        var capacity = new QueueCapacity(log, record => classes[groups.Of(record)] is var one && Stays(one) ? one.Needs : 0);
        double served = capacity.Of(uses.Units);
        if (load * (log.Needs is null ? 1 : Headroom) < served) return uses.Units;

        int enough = uses.Units;
        while (enough < FitOptions.MostUnits && capacity.Of(enough) < Headroom * load)
            enough = Math.Min(FitOptions.MostUnits, enough + Math.Max(1, enough / 50));
        string units = Words.Count(uses.Units, "unit");
        report.Warnings.Add($"Customers who never give up bring a load of {Words.Number(load, 4)}, " + (log.Needs is null
            ? $"so with {units} their queue would grow without end."
            : $"and served in order of arrival they keep at most about {Words.Number(served, 3)} of {units} busy, so their queue " +
                "would hardly ever empty.") + $" The file has {Words.Number(enough)}.");
        return enough;
    }

    private void WriteSize(YamlText yaml)
    {
        if (waits is not { HasQueue: true })
        {
            yaml.Line("size: {served: 0.95}",
                "asks for the fewest units that serve this share; with 'unit_cost', for the most profitable number");
            return;
        }

        waits.Write(yaml);
        yaml.Line("size: {service_level: 0.8}", "asks for the fewest units that serve this share within that wait" +
            (uses.Arrivals.Cycle.Pieces > 1 ? "; with 'per: piece', for the units in each piece of the profile" : ""));
    }

    private double FeeOf(ClassFit one) => one.Whole.Fees.Mean ?? meanFee ?? 0;

    // Classes seldom grow alike, so under a trend each gets its recent share. A few made-up arrivals keep a thin class near its old one.
    private double[] RecentMix(PoolClasses groups)
    {
        const double Prior = 5;
        if (uses.Arrivals.Tests.Trend is not { } trend || uses.Arrivals.Cycle.IsSeason) return [.. classes.Select(_ => 1.0)];
        long since = uses.Arrivals.Calendar.StartOf(trend.RecentSlot);
        var recent = new double[classes.Length];
        for (int i = 0; i < log.Count; i++) recent[groups.Of(i)] += log.WallStart(i) >= since ? 1 : 0;
        double share = recent.Sum() / log.Count;
        double[] mix = [.. classes.Zip(recent, (one, count) => (count + Prior) / ((one.Whole.Count * share) + Prior))];
        double mean = classes.Zip(mix, (one, factor) => one.Whole.Count * factor).Sum() / log.Count;
        return [.. mix.Select(factor => factor / mean)];
    }

    private void FitJointTables(PoolClasses groups)
    {
        bool isJoint = false;
        foreach (ClassFit one in classes) isJoint |= one.StartJoint();
        for (int i = 0; isJoint && i < log.Count; i++)
        {
            ClassFit one = classes[groups.Of(i)];
            one.Whole.AddToJoint(i);
            one.Seasons?.At(log.WallStart(i)).AddToJoint(i);
        }
    }

    private void WritePolicies(YamlText yaml)
    {
        bool feesDiffer = classes.Select(one => FitReport.Round(FeeOf(one), 7)).Distinct().Count() > 1;
        if (log.Waits is not null || log.Needs is not null) yaml.Line("policies: [complete-sharing]");
        else if (feesDiffer && Load(_ => true) > uses.Units) yaml.Line("policies: [complete-sharing, class-selection]");
        else yaml.Line("policies: [complete-sharing]", feesDiffer ? "with fewer units, try class-selection and trunk-reservation" : null);
    }
}
