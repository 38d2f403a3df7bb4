using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Draws a class's lead and duration.</summary>
internal sealed class StaySampler
{
    private static readonly ConditionalWeakTable<Stay[], StaySampler> Built = [];

    private readonly (Variate Lead, Variate Duration)[] entries;
    private readonly AliasTable? choice;

    private StaySampler(Stay[] stays)
    {
        entries = [.. stays.Select(stay => (Variate.For(stay.Lead), Variate.For(stay.Duration)))];
        choice = stays.Length > 1 ? new AliasTable([.. stays.Select(stay => stay.Weight)]) : null;
        WalkInDuration = stays is [{ Lead.Max: 0 }] ? entries[0].Duration : null;
    }

    /// <summary>The one law of the duration, if nobody books ahead.</summary>
    public Variate? WalkInDuration { get; }

    public static StaySampler For(ImmutableArray<Stay> requests) =>
        Built.GetValue(ImmutableCollectionsMarshal.AsArray(requests)!, stays => new StaySampler(stays));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Lead, double Duration) Next(ref Xoshiro leads, ref Xoshiro durations) => Next(ref leads, ref durations, out _);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Lead, double Duration) Next(ref Xoshiro leads, ref Xoshiro durations, out int entry)
    {
        entry = 0;
        if (WalkInDuration is not null) return (0, WalkInDuration.Next(ref durations));
        (Variate lead, Variate duration) = entries[entry = choice?.Next(ref leads) ?? 0];
        return (lead.Next(ref leads), duration.Next(ref durations));
    }
}
