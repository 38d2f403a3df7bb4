namespace Rotable.Models;

// What customers do when no unit is free.
public sealed partial record CustomerClass
{
    /// <summary>How long a customer waits for a unit. Unless it is set, nobody waits.</summary>
    public Patience Patience { get; init; } = Patience.None;

    /// <summary>Of those who wait, lower numbers are served first, and equal ones in order of arrival. No use is interrupted.</summary>
    public int Priority { get; init; }

    /// <summary>The loss for each unit of time that a customer waits.</summary>
    public double WaitingCost { get; init => field = Require.NonNegative(value, nameof(WaitingCost)); }

    internal bool Waits => Patience != Patience.None;

    /// <summary>The penalty for one who gives up. In <see cref="Steady"/>, it is without the part that stands for dropouts.</summary>
    internal double LeavingPenalty => Rate.Mean > 0 ? Penalty * Rate.Mean / AllRequests : Penalty;
}
