using SimSharp;

namespace Rotable.Tests;

/// <summary>Runs one program on an unmodified Sim# simulation, which is the reference, and on another clock.</summary>
internal static class StockComparison
{
    /// <summary>Asserts that the program notes the same things on both, and returns them.</summary>
    public static List<object?> Same(Simulation stock, Simulation other, Action<Simulation, List<object?>> program)
    {
        (List<object?> expected, List<object?> actual) = ([], []);
        program(stock, expected);
        program(other, actual);
        Assert.NotEmpty(expected);
        Assert.Equal(expected, actual);
        return actual;
    }

    /// <summary>Starts a process that acts once, after a delay in model time.</summary>
    public static Process After(this Simulation clock, double delay, Action act)
    {
        IEnumerable<Event> Wait()
        {
            yield return clock.TimeoutD(delay);
            act();
        }

        return clock.Process(Wait());
    }
}
