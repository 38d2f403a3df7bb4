using Rotable.Models;

namespace Rotable.Sim;

/// <summary>What becomes of the durations of uses under way when a path is copied.</summary>
internal enum CopiedDurations
{
    /// <summary>They stay, as they must if the policy has looked at them.</summary>
    Kept,

    /// <summary>Each copy draws its own, given their ages.</summary>
    Redrawn,

    /// <summary>The same, but from exponential laws with the classes' means.</summary>
    Exponential,
}

/// <summary>
/// The pool simulator, stepped one event at a time, with a state that can be saved and restored. Arrivals and <see cref="OpenUses"/>
/// compete at their rates, so that only the other uses and the queue have events.
/// </summary>
internal sealed partial class BranchingPool : ChosenCustomers
{
    private readonly BranchClock clock;
    private readonly bool[] isRedrawn;
    private readonly OpenUses?[] open;

    // By class, per unit of time in the present piece: the simulated arrivals, and all requests.
    private readonly double[] arrivalRates, requestRates;
    private readonly long countedFrom;
    private Xoshiro jumps;
    private long pieceEnd;

    /// <param name="model">The pool and its policy, which must remember nothing.</param>
    /// <param name="window">The time in question.</param>
    /// <param name="key">Which customers come.</param>
    /// <param name="durations">How copies get theirs.</param>
    public BranchingPool(LossModel model, LossWindow window, ReplicationKey key, CopiedDurations durations)
        : base(model, WithoutShifts(model.Pool), model.Policy, new BranchClock(), window.To, key)
    {
        // The customers of a batch leave together.
        isRedrawn = [.. model.Pool.Classes.Select(each => durations != CopiedDurations.Kept && each.Batch is null)];
        Hazard? HazardOf(CustomerClass each) => durations == CopiedDurations.Exponential ? Hazard.Constant(each.MeanDuration)
            : each.Duration is { } law ? Hazard.For(law) : null;
        open = [.. model.Pool.Classes.Select((each, j) =>
            isRedrawn[j] && !model.Pool.HasNeeds && HazardOf(each) is { } hazard ? new OpenUses(hazard, Scale) : null)];
        (arrivalRates, requestRates, Blocked) = (new double[open.Length], new double[open.Length], new double[open.Length]);
        (clock, jumps, countedFrom) = ((BranchClock)Timeline.Simulation, key.Stream(Purpose.Jumps), Scale.ToTicks(window.From));
        clock.TakesOver = (end, code) =>
            ReturningClass(code) is >= 0 and int j && clock.Tick >= Sources[j].StaggeredUntil && open[j]?.TryAdd(clock.Tick, end) == true;
        if (window.Staggers) StaggerFrom(0);
        BeginPiece();
    }

    /// <summary>By class, the requests blocked so far within the window, each at its weight.</summary>
    public double[] Blocked { get; }

    /// <summary>The same for the time that a pool without a queue or needs was full.</summary>
    public double Full { get; private set; }

    /// <summary>The events and copied uses so far.</summary>
    public long Work { get; private set; }

    public long ToTicks(double time) => Scale.ToTicks(time);

    /// <summary>Handles the next event, and counts the losses up to it at a weight; false if the end came first.</summary>
    public bool Step(long end, double weight)
    {
        Work++;
        double rate = 0;
        for (int j = 0; j < arrivalRates.Length; j++) rate += arrivalRates[j] + (open[j]?.Rate ?? 0);
        long jump = rate > 0 ? clock.Tick + Scale.ToTicks(jumps.NextExponential() / rate) : long.MaxValue;
        long next = Math.Min(Math.Min(end, pieceEnd), Math.Min(jump, clock.NextTick));
        if (next > countedFrom) CountLosses(weight * Scale.ToTime(next - Math.Max(clock.Tick, countedFrom)));
        clock.Tick = next;
        if (next == end) return false;
        if (next == pieceEnd) BeginPiece();
        else if (next == clock.NextTick) OnEvent(next, clock.Events.Dequeue().Code);
        else Jump(rate * jumps.NextUniform(), next > countedFrom ? weight : 0);
        return true;
    }

    // This class changes the units itself, since the simulator's own shifts only go forward.
    private static Pool WithoutShifts(Pool pool) => pool.Shifts is null ? pool : pool.WithUnits(pool.Units);

    // Poisson arrivals see the pool as it is over time. Only those in a batch see more, and are counted one by one.
    private void CountLosses(double time)
    {
        if (Model.Pool.IsErlang)
        {
            if (HasRoomFor(0, clock.Tick)) return;
            Full += time;
        }

        foreach (int j in Model.RareClasses)
        {
            if (Ledgers[j].Customers.Batch is null && !HasRoomFor(j, clock.Tick)) Blocked[j] += requestRates[j] * time;
        }
    }

    private void Jump(double draw, double weight)
    {
        for (int j = 0; j < arrivalRates.Length; j++)
        {
            if (open[j] is { } uses && (draw -= uses.Rate) < 0)
            {
                if (uses.TryEnd(clock.Tick, ref jumps)) ReturnOne(j, clock.Tick);
                return;
            }

            if ((draw -= arrivalRates[j]) >= 0) continue;
            long before = Ledgers[j].Blocked;
            Answer(clock.Tick, Draw(j, clock.Tick));
            if (Ledgers[j].Customers.Batch is not null) Blocked[j] += weight * (Ledgers[j].Blocked - before) / Model.SimulatedShares[j];
            return;
        }
    }

    private void BeginPiece()
    {
        (Pieces pieces, double now) = (Model.Pieces, Scale.ToTime(clock.Tick));
        int piece = pieces.At(now);
        double middle = pieces.MiddleOf(piece);
        pieceEnd = Model.Pool.IsSteady ? long.MaxValue : Math.Max(clock.Tick + 1, Scale.ToTicks(LossModel.EndOfPiece(pieces, piece, now)));
        for (int j = 0; j < requestRates.Length; j++)
        {
            requestRates[j] = Ledgers[j].Customers.Rate.Profile.At(middle);
            arrivalRates[j] = requestRates[j] * Model.ArrivalShare(j);
        }

        if (Model.Pool.Shifts is { } shifts) SetUnits((int)shifts.At(middle));
    }
}
