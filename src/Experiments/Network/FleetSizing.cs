using Rotable.Analytics;
using Rotable.Models;
using static Rotable.Experiments.NetworkMetrics;

namespace Rotable.Experiments;

/// <summary>Answers <c>size</c> for one policy: by theory where that is exact, and otherwise by simulation with theory beside it.</summary>
internal sealed class FleetSizing(NetworkSystem system, NetworkAnalysis analysis, FleetSize question, SolvedPolicy solved)
{
    private const int CurvePoints = 100;

    private RouteMap Map => system.Map;

    /// <summary>States the answers, and returns the fleet to run: the smallest for a target, or else the most profitable.</summary>
    public int? Answer(RebalancingFactory factory, SolveContext context)
    {
        bool hasTheory = factory.Make is null;
        int? smallest = hasTheory && question.Target is { } target && analysis.WhyNoFleet(target) is null
            ? analysis.SmallestFleet(target)
            : null;
        Metric? prefix = system.TheoryPrefix(Map.HasDocks && !(smallest <= Map.FewestDocks && question.UnitCost is null));
        if (question.Target is not null) solved.Set(MinVehicles);
        if (question.UnitCost is not null) solved.Set(BestVehicles);
        if (question.UnitCost is not null) solved.Set(BestNetProfit);
        int? byTheory = hasTheory ? StateTheory(prefix, smallest, context.Cancellation) : null;
        if (hasTheory && analysis.WhyNotSized is { } why) solved.Notes.Add(why);
        if (hasTheory && (prefix is null || analysis.Whole is null)) return byTheory;
        if (!context.WillSimulate)
        {
            solved.Notes.Add("Its fleet can only be sized by simulation, which 'rotable run' does.");
            return byTheory;
        }

        // The limits hold for varying rates too, so a search past them would be in vain.
        bool isCapped = hasTheory && smallest is null && system.LimitsHold;
        var search = new FleetSearch(system, factory, solved, context);
        int? found = question.Target is null || isCapped ? null : search.Smallest(question.Target, BalancedFleet(context.Cancellation));
        int? best = question.UnitCost is { } cost ? search.MostProfitable(cost, analysis.Flows.Rebalanced.Load) : null;
        if (search.Tried.Any()) AddCurve(null, search.Tried);
        return question.Target is null ? best : found;
    }

    private int? StateTheory(Metric? prefix, int? smallest, CancellationToken cancellation)
    {
        void State(Metric metric, double value) => solved.Set(metric.Under(prefix), exact: value);

        int? balanced = null, best = null;
        if (question.Target is { } target)
        {
            if (smallest is not null) State(MinVehicles, smallest.Value);
            if (analysis.IsBalanced) StateFormulas(prefix, target.Availability, smallest!.Value);
            else if (analysis.Flows.LeastMoves > 0) State(BalancedVehicles, (balanced = BalancedFleet(cancellation)).Value);
        }

        if (analysis.Whole is not { } whole) return null;
        if (question.UnitCost is { } cost)
        {
            (best, double profit, double availability) = analysis.BestFleet(system.Fee!.Value, cost);
            State(BestVehicles, best.Value);
            State(BestNetProfit, profit);
            State(BestFleetAvailability, availability);
            if (analysis.IsBalanced)
                State(BestAvailability, FleetFormulas.BestAvailability(whole.Limits.Length, whole.Load, system.Fee.Value, cost));
        }

        AddCurve(prefix, analysis.BySize(Math.Max(10, 1.5 * Math.Max(smallest ?? balanced ?? 0, best ?? 0)), CurvePoints));
        return question.Target is null ? best : smallest;
    }

    private void StateFormulas(Metric? prefix, double target, int smallest)
    {
        void State(Metric metric, double value) => solved.Set(metric.Under(prefix), exact: value);

        var formulas = new FleetFormulas(analysis.Whole!.Limits.Length, analysis.Whole.Load, target);
        (double Lower, double Upper)[] bounds = [.. formulas.Bounds(question.Refinements)];
        solved.Set(MinVehicles.Under(prefix), lower: bounds.Max(pair => pair.Lower), upper: bounds.Min(pair => pair.Upper));
        solved.Tables.Add(new ResultTable(
            prefix?.Name + "bounds_by_refinement",
            ["refinements", "lower", "upper"],
            [.. bounds.Select((pair, s) => new double?[] { s, pair.Lower, pair.Upper })]));
        State(ApproximateVehicles, formulas.Approximate);
        State(BusyVehicles, formulas.Busy);
        State(RoamingBuffer, formulas.RoamingBuffer);
        State(RandomnessBuffer, formulas.RandomnessBuffer);
        State(CorrectedVehicles, formulas.Corrected);
        if (formulas.Stations > 1) return;

        var erlang = new ErlangInverse(formulas.Load, target);
        State(RealVehicles, erlang.Exact(smallest));
        State(BereznerLower, erlang.BereznerLower);
        State(BereznerUpper, erlang.BereznerUpper);
        State(HarelLower, erlang.HarelLower);
        State(HarelUpper, erlang.HarelUpper);
        State(HarelRational, erlang.HarelRational);
        State(HarelRadical, erlang.HarelRadical);
    }

    private int BalancedFleet(CancellationToken cancellation) =>
        analysis.Flows.Rebalanced.Curve(cancellation).GrowToAvailability(question.Target!.Availability).Vehicles;

    private void AddCurve(Metric? prefix, IEnumerable<(int Vehicles, double Overall, double Lowest)> points) =>
        solved.Tables.Add(new ResultTable(
            prefix?.Name + "availability_by_size",
            ["vehicles", Availability, LowestAvailability],
            [.. points.Select(point => new double?[] { point.Vehicles, point.Overall, point.Lowest })]));
}
