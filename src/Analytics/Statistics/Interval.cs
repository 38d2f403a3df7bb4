namespace Rotable.Analytics;

/// <summary>An estimate with its standard error, from <paramref name="Count"/> independent replications.</summary>
/// <param name="Mean">The estimate.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="Count">The number of replications.</param>
public readonly record struct Interval(double Mean, double StandardError, int Count)
{
    /// <summary>Half the width of the 95% Student interval.</summary>
    public double HalfWidth => StandardError == 0 ? 0 : StandardError * Student.Critical95(Count - 1);

    /// <summary>The two-sided p-value of the claim that the true mean is 0.</summary>
    internal double PValueOfZero => Mean == 0 ? 1 : Student.TwoSidedTail(Mean / StandardError, Count - 1);
}
