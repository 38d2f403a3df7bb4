using System.Reflection;

namespace Rotable.Experiments;

/// <summary>Which program this is.</summary>
internal static class Build
{
    private static readonly string[] Siblings = ["Rotable.Models", "Rotable.Sim", "Rotable.Analytics", "Rotable.Policies", "Rotable.Logs"];

    public static string Version { get; } =
        typeof(Build).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    /// <summary>Changes whenever the code that computes rows does, even between two builds of one version.</summary>
    public static string Identity { get; } = Identify();

    private static string Identify()
    {
        string identity = $"{Version} {typeof(Build).Module.ModuleVersionId}";
        foreach (string name in Siblings) identity += $" {Assembly.Load(name).ManifestModule.ModuleVersionId}";
        return identity;
    }
}
