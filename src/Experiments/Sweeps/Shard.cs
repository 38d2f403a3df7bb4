using System.Globalization;

namespace Rotable.Experiments;

/// <summary>One of several parts into which an experiment's points are dealt, so that each can run on its own machine.</summary>
public sealed record Shard
{
    /// <param name="number">Which part, from 1.</param>
    /// <param name="count">How many parts there are, at most 10,000.</param>
    public Shard(int number, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(number, count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, Limits.Shards);
        (Number, Count) = (number, count);
    }

    /// <summary>Which part, from 1.</summary>
    public int Number { get; }

    /// <summary>How many parts there are.</summary>
    public int Count { get; }

    /// <summary>The shard as <c>I/N</c>.</summary>
    public override string ToString() => $"{Number}/{Count}";

    /// <summary>Reads <c>I/N</c>; null if the text is no shard.</summary>
    internal static Shard? Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number) && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= Limits.Shards
            ? new Shard(number, count)
            : null;

    /// <summary>The number of the shard that has a point. Each round of the deal starts elsewhere, or one shard could get all the large pools.</summary>
    internal static int Owner(int point, int count)
    {
        long start = ((uint)(point / count) * 0x9E3779B9u * (long)count) >> 32;
        return (int)((point + start) % count) + 1;
    }
}
