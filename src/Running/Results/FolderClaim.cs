using System.Text;
using Rotable.Models;

namespace Rotable.Running;

/// <summary>
/// Keeps other writers out of a folder without file locks, which some cluster file systems ignore. A writer puts down a file of its own
/// and then looks for those of others, so of two that come at once, at least one sees the other.
/// </summary>
internal sealed class FolderClaim : IDisposable
{
    // A holder on another host shows that it lives by writing its file again.
    private static readonly TimeSpan Renewal = TimeSpan.FromSeconds(5), Lapse = TimeSpan.FromSeconds(45);

    private readonly string path;
    private readonly ManualResetEventSlim released = new();
    private readonly Thread renewer;

    private FolderClaim(string path)
    {
        this.path = path;

        // A timer would wait for the thread pool, which a run keeps busy.
        renewer = new Thread(Renew) { IsBackground = true };
        renewer.Start();
    }

    /// <summary>False once another writer has taken this one for dead.</summary>
    public bool IsHeld => File.Exists(path);

    /// <summary>Null if a living writer of this name has the folder; <paramref name="holder"/> then says who.</summary>
    public static FolderClaim? Take(string folder, string writer, out string holder, CancellationToken cancellation)
    {
        for (holder = ""; ;)
        {
            string own = Path.Combine(folder, $"{writer}.{Guid.NewGuid():N}.claim");
            FolderClaim? claim = null;
            string[] others;
            DateTime now;
            try
            {
                Sign(own, FileMode.CreateNew);

                // Hosts' clocks may differ, so ages go by the file system's.
                now = File.GetLastWriteTimeUtc(own);
                others = [.. Directory.GetFiles(folder, $"{writer}.*.claim").Where(file => file != own)];
                if (others.Length == 0) return claim = new FolderClaim(own);
            }
            finally
            {
                if (claim is null) Remove(own);
            }

            // Two that have both stepped back must not come again together.
            Thread.Sleep(Random.Shared.Next(10, 100));
            foreach (string other in others)
            {
                if (LivingHolder(other, now, cancellation) is not { } living)
                {
                    File.Delete(other);
                    continue;
                }

                holder = living;
                return null;
            }
        }
    }

    public void Dispose()
    {
        released.Set();
        renewer.Join();
        released.Dispose();
        Remove(path);
    }

    // A holder that cannot be seen from here is watched until it renews its claim or lets it lapse.
    private static string? LivingHolder(string file, DateTime now, CancellationToken cancellation)
    {
        long start = Environment.TickCount64;
        for (DateTime? first = null; Read(file) is var (claimant, written); cancellation.WaitHandle.WaitOne(200))
        {
            first ??= written;
            if (claimant?.IsAlive ?? written != first) return claimant?.ToString() ?? "an unknown process";
            TimeSpan age = now > written ? now - written : TimeSpan.Zero;
            if (claimant?.IsAlive == false || age + TimeSpan.FromMilliseconds(Environment.TickCount64 - start) > Lapse) return null;
            cancellation.ThrowIfCancellationRequested();
        }

        return null;
    }

    private static (Claimant? Claimant, DateTime Written)? Read(string file)
    {
        try
        {
            // Opening a file makes a network file system ask its server, where a look at the folder may get an old answer.
            using FileStream stream = SharedFile.OpenRead(file);
            using var reader = new StreamReader(stream);
            return (Claimant.Parse(reader.ReadToEnd()), File.GetLastWriteTimeUtc(stream.SafeFileHandle));
        }
        catch (FileNotFoundException)
        {
            return null;
        }
        catch (UnauthorizedAccessException)
        {
            return (null, File.GetLastWriteTimeUtc(file));
        }
    }

    private static void Sign(string file, FileMode mode)
    {
        using var stream = new FileStream(file, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        stream.Write(Encoding.UTF8.GetBytes(Claimant.Self.Text));
    }

    private static void Remove(string file) => Try(() => File.Delete(file));

    private static void Try(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            // A claim that is left behind lapses, and one that is lost shows before anything is replaced.
        }
    }

    private void Renew()
    {
        Action sign = () => Sign(path, FileMode.Open);
        while (!released.Wait(Renewal)) Try(sign);
    }
}
