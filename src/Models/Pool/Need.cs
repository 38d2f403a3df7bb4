using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>So many units of one kind.</summary>
/// <param name="Name">The kind: vans, say, or trailers.</param>
/// <param name="Units">How many.</param>
public readonly record struct PoolResource(string Name, int Units);

/// <summary>Units that a request takes together, and gives back together.</summary>
public sealed class Need
{
    /// <summary>Units of a pool that has one resource.</summary>
    public Need(int units) => Units = Require.Between(units, 1, Pool.MostUnits, "needs");

    /// <summary>Units of named resources.</summary>
    public Need(params IEnumerable<PoolResource> parts)
    {
        Parts = [.. parts.Where(part => Require.Between(part.Units, 0, Pool.MostUnits, "needs") > 0)];
        Require.That(Parts.Length > 0, "needs", "must take at least one unit");
        Require.That(Parts.DistinctBy(part => part.Name).Count() == Parts.Length, "needs", "names a resource twice");
        Units = Parts.Sum(part => part.Units);
    }

    /// <summary>The units of each resource; empty if it names none.</summary>
    public ImmutableArray<PoolResource> Parts { get; } = [];

    /// <summary>The units of all resources.</summary>
    public int Units { get; }

    /// <summary>The units in words.</summary>
    public override string ToString() =>
        Parts.IsEmpty ? Words.Count(Units, "unit") : string.Join(" + ", Parts.Select(part => $"{Words.Number(part.Units)} {part.Name}"));
}
