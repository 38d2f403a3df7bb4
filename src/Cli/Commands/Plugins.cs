using System.CommandLine;
using System.Reflection;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Cli;

/// <summary>Loads the assemblies named by <c>--plugin</c>, the only way in which the tool runs a user's code.</summary>
internal static class Plugins
{
    private static readonly Type[] Contracts =

    [
        typeof(Model), typeof(ModelType), typeof(IPoolPolicy), typeof(IRebalancingPolicy), typeof(IOrderingPolicy), typeof(IContract),
        typeof(IMetrics<Pool, PoolEvent>), typeof(IMetrics<Network, NetworkEvent>), typeof(IMetrics<Inventory, InventoryEvent>),
    ];

    public static Option<string[]> Option() =>
        new("--plugin") { Description = "An assembly with models, policies or metrics of your own; may be repeated", HelpName = "DLL" };

    /// <summary>Loads assemblies. What each depends on is looked for beside it.</summary>
    /// <exception cref="InputException">One cannot be loaded, or they have nothing that a file could name.</exception>
    public static IReadOnlyList<Assembly> Load(string[]? paths)
    {
        Assembly[] assemblies = [.. (paths ?? []).Select(Load)];

        // An assembly may hold only the policies of a model in another.
        if (assemblies.Length == 0 || assemblies.SelectMany(LoadOptions.ClassesOf).Any(type => Contracts.Any(type.IsAssignableTo)))
            return assemblies;
        throw Error(paths![0], "has no public class that is a model, a policy or a metric, such as a Model or an IPoolPolicy");
    }

    private static Assembly Load(string path)
    {
        try
        {
            var assembly = Assembly.LoadFrom(Path.GetFullPath(path));

            // Listing its types finds a missing dependency now.
            _ = assembly.GetExportedTypes();
            return assembly;
        }
        catch (Exception error) when (error is IOException or BadImageFormatException or TypeLoadException or ArgumentException)
        {
            throw Error(path, !File.Exists(path) ? FileErrors.WhyUnreadable(path, error)
                : error is BadImageFormatException ? "is not a .NET assembly"
                : $"cannot be loaded: {error.Message.Trim()}");
        }
    }

    private static InputException Error(string path, string why) => new(new Problem($"--plugin {path}", 0, "", why));
}
