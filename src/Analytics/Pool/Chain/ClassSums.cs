namespace Rotable.Analytics;

/// <summary>What one class meets in a pool's chain, added over the states by the time spent in each.</summary>
/// <param name="options">How many needs it has.</param>
internal sealed class ClassSums(int options)
{
    /// <summary>The time in which its request would fit, and that in which it would not.</summary>
    public (double Free, double Full) Met { get; private set; }

    public Flow Flow { get; private set; }

    /// <summary>Its sales, by the need that they get.</summary>
    public double[] ByOption { get; } = new double[options];

    /// <summary>For a class with one need and one quote.</summary>
    public static ClassSums Of(double free, double full, Flow flow)
    {
        var sums = new ClassSums(1);
        sums.Add(free, 0, flow);
        sums.Add(full, -1, default);
        return sums;
    }

    /// <summary>Adds a state in which the class gets one of its needs, or with an <paramref name="option"/> of -1 none.</summary>
    public void Add(double time, int option, Flow flow)
    {
        Met = option < 0 ? (Met.Free, Met.Full + time) : (Met.Free + time, Met.Full);
        if (option < 0) return;
        Flow += time * flow;
        ByOption[option] += time * flow.Sales;
    }

    public void Add(double weight, ClassSums other)
    {
        Met = (Met.Free + (weight * other.Met.Free), Met.Full + (weight * other.Met.Full));
        Flow += weight * other.Flow;
        for (int option = 0; option < ByOption.Length; option++) ByOption[option] += weight * other.ByOption[option];
    }
}
