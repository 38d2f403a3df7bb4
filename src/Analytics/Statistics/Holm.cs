namespace Rotable.Analytics;

/// <summary>
/// Holm's step-down procedure ("A Simple Sequentially Rejective Multiple Test Procedure") over all the tests of a run.
/// Add every p-value, then ask about each. Only small ones are kept, so a sweep of any size fits in memory.
/// </summary>
internal sealed class Holm
{
    /// <summary>The chance that a correct program raises any false alarm in a run.</summary>
    public const double FalseAlarmRate = 0.001;

    private readonly List<double> small = [];
    private long tests;
    private double? threshold;

    public void Add(double pValue)
    {
        tests++;
        threshold = null;
        if (pValue <= FalseAlarmRate) small.Add(pValue);
    }

    public bool Rejects(double pValue) => pValue <= (threshold ??= LargestRejected());

    private double LargestRejected()
    {
        small.Sort();
        return small.TakeWhile((pValue, rank) => pValue <= FalseAlarmRate / (tests - rank)).DefaultIfEmpty(-1).Last();
    }
}
