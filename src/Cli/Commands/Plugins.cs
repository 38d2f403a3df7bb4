using System.Reflection;
using Rotable.Experiments;

namespace Rotable.Cli;

/// <summary>Loads the assemblies named by <c>--plugin</c>, the only way in which the tool runs a user's code.</summary>
internal static class Plugins
{
    /// <summary>The public policy classes of an assembly. What it depends on is looked for beside it.</summary>
    /// <exception cref="InputException">It cannot be loaded, or has none.</exception>
    public static IEnumerable<Type> PoliciesIn(string path)
    {
        InputException Fault(string why) => new(new Problem(new Place($"--plugin {path}", 0), "", why));
        try
        {
            Type[] policies = [.. Assembly.LoadFrom(Path.GetFullPath(path)).GetExportedTypes().Where(OwnPolicies.IsPolicy)];
            return policies.Length > 0
                ? policies
                : throw Fault("has no public class that is an IPoolPolicy, IRebalancingPolicy or IOrderingPolicy");
        }
        catch (Exception error) when (error is IOException or BadImageFormatException or TypeLoadException or ArgumentException)
        {
            throw Fault(!File.Exists(path) ? InputFiles.WhyUnreadable(path, error)
                : error is BadImageFormatException ? "is not a .NET assembly"
                : $"cannot be loaded: {error.Message.Trim()}");
        }
    }
}
