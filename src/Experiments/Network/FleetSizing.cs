using Rotable.Analytics;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Answers <c>size</c> for one policy: by theory where that is exact, and otherwise by simulation with theory beside it.</summary>
internal sealed class FleetSizing(NetworkScenario scenario, NetworkAnalysis analysis, FleetQuestion question, Contender contender)
{
    private const int CurvePoints = 100;

    private RouteMap Map => scenario.Map;

    /// <summary>States the answers, and returns the fleet to run: the smallest for a target, or else the most profitable.</summary>
    public int? Answer(RebalancingRecipe recipe, StudyContext context)
    {
        bool hasTheory = recipe.Policy is null;
        int? smallest = hasTheory && question.Target is { } target && analysis.WhyNoFleet(target) is null
            ? analysis.SmallestFleet(target)
            : null;
        string prefix = scenario.TheoryPrefix(Map.HasDocks && !(smallest <= Map.FewestDocks && question.UnitCost is null));
        if (question.Target is not null) contender.State("min_vehicles");
        if (question.UnitCost is not null) contender.State("best_vehicles");
        int? byTheory = hasTheory ? StateTheory(prefix, smallest, context.Cancellation) : null;
        if (hasTheory && analysis.WhyNotSized is { } why) contender.Notes.Add(why);
        if (hasTheory && (prefix.Length == 0 || analysis.Whole is null)) return byTheory;
        if (!context.WillSimulate)
        {
            contender.Notes.Add("Its fleet can only be sized by simulation, which 'rotable run' does.");
            return byTheory;
        }

        // The limits hold for varying rates too, so a search past them would be in vain.
        bool isCapped = hasTheory && smallest is null && !Map.HasDocks && scenario.Replay is null;
        var search = new FleetSearch(scenario, recipe, contender, context);
        int? found = question.Target is null || isCapped ? null : search.Smallest(question.Target, BalancedFleet(context.Cancellation));
        int? best = question.UnitCost is { } cost ? search.MostProfitable(cost, analysis.Flows.Rebalanced.Load) : null;
        if (search.Tried.Any()) AddCurve("", search.Tried);
        return question.Target is null ? best : found;
    }

    private int? StateTheory(string prefix, int? smallest, CancellationToken cancellation)
    {
        void State(string metric, double value) => contender.State(prefix + metric, exact: value);

        int? balanced = null, best = null;
        if (question.Target is { } target)
        {
            if (smallest is not null) State("min_vehicles", smallest.Value);
            if (analysis.IsBalanced) StateFormulas(prefix, target.Availability, smallest!.Value);
            else if (analysis.Flows.LeastMoves > 0) State("balanced_vehicles", (balanced = BalancedFleet(cancellation)).Value);
        }

        if (analysis.Whole is not { } whole) return null;
        if (question.UnitCost is { } cost)
        {
            (best, double profit, double availability) = analysis.BestFleet(scenario.Fee!.Value, cost);
            State("best_vehicles", best.Value);
            State("best_net_profit", profit);
            State("best_fleet_availability", availability);
            if (analysis.IsBalanced)
                State("best_availability", FleetFormulas.BestAvailability(whole.Limits.Length, whole.Load, scenario.Fee.Value, cost));
        }

        AddCurve(prefix, analysis.BySize(Math.Max(10, 1.5 * Math.Max(smallest ?? balanced ?? 0, best ?? 0)), CurvePoints));
        return question.Target is null ? best : smallest;
    }

    private void StateFormulas(string prefix, double target, int smallest)
    {
        void State(string metric, double value) => contender.State(prefix + metric, exact: value);

        var formulas = new FleetFormulas(analysis.Whole!.Limits.Length, analysis.Whole.Load, target);
        (double Lower, double Upper)[] bounds = [.. formulas.Bounds(question.Refinements)];
        contender.State(prefix + "min_vehicles", lower: bounds.Max(pair => pair.Lower), upper: bounds.Min(pair => pair.Upper));
        contender.Tables.Add(new ResultTable(
            prefix + "bounds_by_refinement",
            ["refinements", "lower", "upper"],
            [.. bounds.Select((pair, s) => new double?[] { s, pair.Lower, pair.Upper })]));
        State("approximate_vehicles", formulas.Approximate);
        State("busy_vehicles", formulas.Busy);
        State("roaming_buffer", formulas.RoamingBuffer);
        State("randomness_buffer", formulas.RandomnessBuffer);
        State("corrected_vehicles", formulas.Corrected);
        if (formulas.Stations > 1) return;

        var erlang = new ErlangInverse(formulas.Load, target);
        State("real_vehicles", erlang.Exact(smallest));
        State("berezner_lower", erlang.BereznerLower);
        State("berezner_upper", erlang.BereznerUpper);
        State("harel_lower", erlang.HarelLower);
        State("harel_upper", erlang.HarelUpper);
        State("harel_rational", erlang.HarelRational);
        State("harel_radical", erlang.HarelRadical);
    }

    private int BalancedFleet(CancellationToken cancellation) =>
        analysis.Flows.Rebalanced.Curve(cancellation).GrowToAvailability(question.Target!.Availability).Vehicles;

    private void AddCurve(string prefix, IEnumerable<(int Vehicles, double Overall, double Lowest)> points) =>
        contender.Tables.Add(new ResultTable(
            prefix + "availability_by_size",
            ["vehicles", "availability", "lowest_availability"],
            [.. points.Select(point => new double?[] { point.Vehicles, point.Overall, point.Lowest })]));
}
