namespace Rotable.Running;

/// <summary>
/// Stops the reading and writing of results after a cancellation. Once disposed it stops nothing, so results that were read through it
/// stay usable.
/// </summary>
/// <param name="cancellation">The request to stop.</param>
/// <param name="grace">How long work may go on after that, so that an interrupted run can still show what it has.</param>
internal sealed class Interruption(CancellationToken cancellation, TimeSpan grace = default) : IDisposable
{
    // Results this small are always finished, however slow the machine.
    private const int FewPoints = 64, FewBytes = 1 << 20;

    private long noticed;
    private volatile bool isOver;

    public static Interruption None { get; } = new(CancellationToken.None);

    public CancellationToken Cancellation => cancellation;

    /// <exception cref="OperationCanceledException">It is time to stop.</exception>
    public void Check()
    {
        if (isOver || !cancellation.IsCancellationRequested) return;
        Interlocked.CompareExchange(ref noticed, Environment.TickCount64, 0);
        if (Environment.TickCount64 - Interlocked.Read(ref noticed) >= grace.TotalMilliseconds)
            cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>The same results, whose points check as they are enumerated.</summary>
    public ExperimentResults Watch(ExperimentResults results) => results with
    {
        Points = results.Points.Select((point, count) =>
        {
            if (count >= FewPoints) Check();
            return point;
        }),
    };

    /// <summary>A new file that checks as it is written, since one point's trace can be very long.</summary>
    public FileStream Create(string path) => new WatchedFile(path, this);

    public void Dispose() => isOver = true;

    // A class derived from FileStream gets its spans through this method too.
    private sealed class WatchedFile(string path, Interruption owner)
        : FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 1 << 15)
    {
        private long written;

        public override void Write(byte[] buffer, int offset, int count)
        {
            if ((written += count) > FewBytes) owner.Check();
            base.Write(buffer, offset, count);
        }
    }
}
