using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Draws a class's lead and duration.</summary>
internal sealed class StaySampler
{
    private static readonly ConditionalWeakTable<Stay[], StaySampler> Built = [];

    private readonly (Sampler Lead, Sampler Duration)[] entries;
    private readonly AliasTable? choice;

    private StaySampler(Stay[] stays)
    {
        entries = [.. stays.Select(stay => (Sampler.For(stay.Lead), Sampler.For(stay.Duration)))];
        choice = stays.Length > 1 ? new AliasTable([.. stays.Select(stay => stay.Weight)]) : null;
        WalkInDuration = stays is [{ Lead.Max: 0 }] ? entries[0].Duration : null;
    }

    /// <summary>The one law of the duration, if nobody books ahead.</summary>
    public Sampler? WalkInDuration { get; }

    public static StaySampler For(CustomerClass customers) =>
        Built.GetValue(ImmutableCollectionsMarshal.AsArray(customers.Requests)!, stays => new StaySampler(stays));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Lead, double Duration) Next(ref RandomStream leads, ref RandomStream durations)
    {
        if (WalkInDuration is not null) return (0, WalkInDuration.Next(ref durations));
        (Sampler lead, Sampler duration) = entries[choice?.Next(ref leads) ?? 0];
        return (lead.Next(ref leads), duration.Next(ref durations));
    }
}
