using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Rotable.Running;

/// <summary>The process that holds a claim on a results folder.</summary>
/// <param name="Host">Its machine's name.</param>
/// <param name="Scope">Equal for two processes only if they can see each other, and under the same numbers.</param>
/// <param name="Id">Its number.</param>
/// <param name="Start">When it started, which tells it from a later process with its number.</param>
internal sealed record Claimant(string Host, string Scope, int Id, string Start)
{
    public static Claimant Self { get; } =
        new(Environment.MachineName, OwnScope(), Environment.ProcessId, StartOf(Environment.ProcessId) ?? "");

    /// <summary>Whether it still exists; null if that cannot be seen from here.</summary>
    public bool? IsAlive => Host == Self.Host && Scope == Self.Scope && Start.Length > 0 ? StartOf(Id) == Start : null;

    public string Text => $"{Host}\n{Scope}\n{Id}\n{Start}\n";

    /// <summary>Null if the text is cut short.</summary>
    public static Claimant? Parse(string text) =>
        text.Split('\n') is [var host, var scope, var number, var start, _, ..]
        && int.TryParse(number, CultureInfo.InvariantCulture, out int id)
            ? new Claimant(host, scope, id, start)
            : null;

    public override string ToString() => $"process {Id} on {Host}";

    // Containers may share a host's name and not its processes, and one user's processes may be hidden from another.
    private static string OwnScope() => !OperatingSystem.IsLinux() ? Environment.UserName : string.Join(' ', Environment.UserName,
        Ask(() => File.ReadAllText("/proc/sys/kernel/random/boot_id").Trim()), Ask(() => new FileInfo("/proc/self/ns/pid").LinkTarget));

    private static string? StartOf(int id) => Ask(() =>
    {
        if (OperatingSystem.IsLinux())
        {
            // Process.StartTime moves with the clock here; the ticks since boot do not. Z is a process that has ended.
            string status = File.ReadAllText($"/proc/{id}/stat");
            string[] fields = status[(status.LastIndexOf(')') + 2)..].Split(' ');
            return fields[0] == "Z" ? null : fields[19];
        }

        using var process = Process.GetProcessById(id);
        return $"{process.StartTime.ToUniversalTime().Ticks}";
    });

    private static string? Ask(Func<string?> system)
    {
        try
        {
            return system();
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException or ArgumentException or InvalidOperationException or Win32Exception)
        {
            return null;
        }
    }
}
