namespace Rotable.Analytics;

/// <summary>
/// The threads that solvers may use and where they report progress, for all that are called on this thread until it is disposed.
/// Policies are made by public constructors that know of neither, and no result depends on either.
/// </summary>
internal sealed class SolverHost : IDisposable
{
    [ThreadStatic]
    private static SolverHost? current;

    private readonly SolverHost? outer = current;
    private readonly int threads;
    private readonly Action<string, double>? progress;

    public SolverHost(int threads, Action<string, double>? progress = null) =>
        (this.threads, this.progress, current) = (threads, progress, this);

    public static int Threads => Math.Min(Environment.ProcessorCount, current?.threads ?? int.MaxValue);

    public static void Report(string activity, double done) => current?.progress?.Invoke(activity, done);

    public void Dispose() => current = outer;
}
