namespace Rotable.Sim;

/// <summary>
/// Uses of one class whose ends are not drawn yet. Each is tried at the highest rate of its <see cref="Hazard"/>, and ends in proportion
/// to the rate at its age. Copies of a path thus have futures of their own, at the cost of copying an array.
/// </summary>
internal sealed class OpenUses(Hazard hazard, TimeScale scale)
{
    // Stays empty if ages make no difference.
    private long[] starts = [];

    public int Count { get; private set; }

    /// <summary>The tries per unit of time.</summary>
    public double Rate => Count * hazard.Highest;

    /// <summary>Takes a use and forgets its end; false if it is too short for that.</summary>
    public bool TryAdd(long start, long end)
    {
        if (!hazard.IsConstant)
        {
            if (scale.ToTime(end - start) < hazard.FirstAge) return false;
            if (Count == starts.Length) Array.Resize(ref starts, (2 * Count) + 16);
            starts[Count] = start;
        }

        Count++;
        return true;
    }

    /// <summary>Tries one use, and says whether it ends.</summary>
    public bool TryEnd(long now, ref Xoshiro stream)
    {
        if (!hazard.IsConstant)
        {
            int use = (int)(Count * stream.NextUniform());
            if (hazard.Highest * stream.NextUniform() >= hazard.At(scale.ToTime(now - starts[use]))) return false;
            starts[use] = starts[Count - 1];
        }

        Count--;
        return true;
    }

    public OpenUses Empty() => new(hazard, scale);

    public void CopyTo(OpenUses other)
    {
        other.Count = Count;
        if (hazard.IsConstant) return;
        if (other.starts.Length < Count) other.starts = new long[starts.Length];
        starts.AsSpan(0, Count).CopyTo(other.starts);
    }
}
