using System.Globalization;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>One of several parts into which an experiment's points are dealt, so that each can run on its own machine.</summary>
/// <param name="Number">Which part, from 1.</param>
/// <param name="Count">How many parts there are.</param>
public sealed record Shard(int Number, int Count)
{
    /// <summary>The most parts that there may be.</summary>
    public static int MostCount => 10_000;

    /// <summary>Which part, from 1.</summary>
    public int Number { get; } = Require.Between(Number, 1, Count);

    /// <summary>How many parts there are.</summary>
    public int Count { get; } = Require.Between(Count, 1, MostCount);

    /// <summary>What its files are called.</summary>
    internal string Name => $"shard-{Number}-of-{Count}";

    /// <summary>Reads <c>I/N</c>; null if the text is no shard.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= MostCount
            ? new Shard(number, count)
            : null;

    /// <summary>
    /// Whether a point is this shard's. Each round of the deal starts elsewhere, or one shard could get all the large pools.
    /// </summary>
    internal bool Has(int point)
    {
        long start = ((uint)(point / Count) * 0x9E3779B9u * (long)Count) >> 32;
        return (point + start) % Count == Number - 1;
    }

    /// <summary>The shard as <c>I/N</c>.</summary>
    public override string ToString() => $"{Number}/{Count}";
}
