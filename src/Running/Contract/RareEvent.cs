using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// Something that may be too rare for a run to see, and yet dear enough to move an estimate. While that is so, the estimate gets no
/// interval, and its row is inconclusive.
/// </summary>
public sealed class RareEvent
{
    private RareEvent(Measure affects, double effect) => (Affects, Effect) = (affects, Math.Abs(effect));

    internal Measure Affects { get; }

    internal double Effect { get; }

    internal Measure? Counter { get; private init; }

    internal double Burst { get; private init; }

    internal Distribution? Law { get; private init; }

    internal double Draws { get; private init; }

    internal double Cap { get; private init; }

    /// <summary>An event that another measure counts, as blocking counts the losses that bring a penalty.</summary>
    /// <param name="affects">The estimate that it moves.</param>
    /// <param name="counter">The measure whose total counts the events.</param>
    /// <param name="effect">What one event adds to the estimate's total, or takes off.</param>
    /// <param name="burst">About how many come together.</param>
    public static RareEvent Counted(Measure affects, Measure counter, double effect, double burst = 1) =>
        new(affects, effect) { Counter = counter, Burst = burst };

    /// <summary>A draw from far out in either tail of a distribution.</summary>
    /// <param name="affects">The estimate that it moves.</param>
    /// <param name="law">The distribution.</param>
    /// <param name="effect">What one unit of a draw adds to the estimate's total, or takes off.</param>
    /// <param name="draws">The draws for each unit of the estimate's base: a unit of time, an observation or a replication.</param>
    /// <param name="cap">The value above which a draw has no more effect.</param>
    public static RareEvent InTail(Measure affects, Distribution law, double effect, double draws, double cap = double.PositiveInfinity) =>
        new(affects, effect) { Law = law, Draws = draws, Cap = cap };
}
