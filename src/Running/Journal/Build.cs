using System.Reflection;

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

        // Rotable's version pins the libraries that it uses. Those of a user's code lie beside it.
        void Visit(Assembly assembly)
        {
            if (!seen.Add(assembly)) return;
            foreach (AssemblyName used in assembly.GetReferencedAssemblies())
            {
                string beside = Path.Combine(Path.GetDirectoryName(assembly.Location) ?? "", $"{used.Name}.dll");
                if (IsRotable(used)) Visit(Assembly.Load(used));
                else if (!IsRotable(assembly.GetName()) && File.Exists(beside)) Visit(Loaded(used) ?? Assembly.LoadFrom(beside));
            }
        }
    }

    private static bool IsRotable(AssemblyName name) =>
        name.Name?.Split(
            '.') is ["Rotable", "Models" or "Sim" or "Analytics" or "Policies" or "Logs" or "Running" or "Reports" or "Experiments"];

    private static Assembly? Loaded(AssemblyName name) =>
        Array.Find(AppDomain.CurrentDomain.GetAssemblies(), assembly => assembly.GetName().Name == name.Name);
}
