using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>A pool's resources and its classes' needs, by index.</summary>
internal sealed class ResourceLayout
{
    private static readonly int[][] OneUnit = [[1]];

    /// <param name="units">The units of all resources.</param>
    /// <param name="resources">Empty if the pool names none.</param>
    /// <param name="classes">The classes.</param>
    public ResourceLayout(int units, ImmutableArray<PoolResource> resources, ImmutableArray<CustomerClass> classes)
    {
        Capacities = resources.IsEmpty ? [units] : [.. resources.Select(resource => resource.Units)];
        string[] names = [.. resources.Select(resource => resource.Name)];
        Options = [.. classes.Select(customers => OptionsOf(customers, names))];
        Uses = [.. Options.Select(options => Enumerable.Range(0, Count).Where(r => options.Any(need => need[r] > 0)).ToArray())];
        HasUpgrades = Options.Any(options => options.Length > 1);
        IsPlain = Count == 1 && Options.All(options => options is [[1]]);
    }

    /// <summary>The units of each resource.</summary>
    public int[] Capacities { get; }

    /// <summary>By class, the needs that are tried in order; each has the units of every resource.</summary>
    public int[][][] Options { get; }

    /// <summary>By class, the resources that it may take.</summary>
    public int[][] Uses { get; }

    public int Count => Capacities.Length;

    public bool HasUpgrades { get; }

    /// <summary>Whether there is one resource, of which each request takes one unit.</summary>
    public bool IsPlain { get; }

    /// <summary>Whether there is one resource, and each class has one size.</summary>
    public bool IsKnapsack => Count == 1 && !HasUpgrades;

    private static int[][] OptionsOf(CustomerClass customers, string[] names)
    {
        string who = Words.Quote(customers.Name);
        bool isNamed = !customers.Needs.IsEmpty && customers.Needs.All(need => !need.Parts.IsEmpty);
        Require.That(isNamed || names.Length <= 1, "classes", $"{who} must say in 'needs' which of the resources it takes");
        return customers.Needs.IsEmpty ? OneUnit : [.. customers.Needs.Select(need =>
        {
            int[] units = need.Parts.IsEmpty ? [need.Units] : new int[Math.Max(1, names.Length)];
            foreach (PoolResource part in need.Parts)
            {
                int r = Array.IndexOf(names, part.Name);
                Require.That(r >= 0, "classes", $"{who} needs {Words.Quote(part.Name)}, which is not among the pool's resources");
                units[r] = part.Units;
            }

            return units;
        })];
    }
}
