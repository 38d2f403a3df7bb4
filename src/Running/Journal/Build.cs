using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Rotable.Running;

/// <summary>Which program this is.</summary>
internal static class Build
{
    public static string Version { get; } =
        typeof(Build).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>Changes whenever the code of these classes does, or any that they use, even between two builds of one version.</summary>
    public static string Identity(IEnumerable<Type> code)
    {
        HashSet<Assembly> seen = [];
        foreach (Type type in code.Append(typeof(Build))) Visit(type.Assembly);
        return $"{Version} {string.Join(' ', seen.Select(assembly => assembly.ManifestModule.ModuleVersionId).Order())}";

        // Rotable's version pins the libraries that it uses; nothing pins those of a user's code.
        void Visit(Assembly assembly)
        {
            if (!seen.Add(assembly)) return;
            foreach (AssemblyName used in assembly.GetReferencedAssemblies())
            {
                if ((IsRotable(used) || !IsRotable(assembly.GetName())) && Find(used, assembly) is { } found) Visit(found);
            }
        }
    }

    private static bool IsRotable(AssemblyName name) =>
        name.Name?.Split(
            '.') is ["Rotable", "Models" or "Sim" or "Analytics" or "Policies" or "Logs" or "Running" or "Reports" or "Experiments"];

    // Where the runtime would look: among the program's assemblies and those already loaded, and then beside the one that uses it.
    private static Assembly? Find(AssemblyName name, Assembly user)
    {
        // The runtime's own libraries are left out, unless the program carries them among its own.
        string runtime = RuntimeEnvironment.GetRuntimeDirectory();
        if (runtime != AppContext.BaseDirectory && File.Exists(Path.Combine(runtime, $"{name.Name}.dll"))) return null;
        string beside = Path.Combine(Path.GetDirectoryName(user.Location) ?? "", $"{name.Name}.dll");
        return Try(() => AssemblyLoadContext.GetLoadContext(user)!.LoadFromAssemblyName(name)) ?? Try(() => Assembly.LoadFrom(beside));
    }

    // Code that cannot be loaded has computed nothing.
    private static Assembly? Try(Func<Assembly> load)
    {
        try
        {
            return load();
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            return null;
        }
    }
}
