using Microsoft.Extensions.ObjectPool;

namespace Rotable.Sim;

/// <summary>
/// Makes the kernels for one model's replications. Each takes over the calendar of a finished one, already grown and tuned.
/// </summary>
internal sealed class KernelSource
{
    private readonly ObjectPool<EventCalendar> calendars = ObjectPool.Create<EventCalendar>();

    /// <exception cref="ArgumentOutOfRangeException">A unit is given, and <see cref="Kernel.Fits"/> denies it.</exception>
    public Kernel Rent(double span, ReplicationKey key, TimeSpan? unit = null) => new(new TimeScale(span), key, calendars.Get(), unit);

    /// <summary>The kernel must not be used again.</summary>
    public void Return(Kernel kernel)
    {
        kernel.Rewind();
        calendars.Return(kernel.Events);
    }
}
