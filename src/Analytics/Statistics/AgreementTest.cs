namespace Rotable.Analytics;

/// <summary>One row's test: its verdict unless <see cref="Holm"/> rejects the p-value. A null p-value is not tested.</summary>
internal readonly record struct Evidence(Verdict Verdict, double? PValue);

/// <summary>Tests an estimate against theory. The p-values must hold near 1e-6, where a plain t-test of skewed data does not.</summary>
public static class AgreementTest
{
    /// <summary>The replications that must see an event before an interval that rests on it means anything.</summary>
    internal const int LeastVariety = 10;

    // Differences below this share of the value are rounding in the solver or the clock.
    private const double Rounding = 1e-9;

    /// <summary>The verdict on one estimate by itself. A correct model disagrees about once in 1,000 such tests.</summary>
    /// <param name="tally">The replications.</param>
    /// <param name="exact">The exact value.</param>
    /// <param name="isShare">Whether every replication's value lies from 0 to 1.</param>
    public static Verdict Compare(RatioTally tally, double exact, bool isShare = false) =>
        tally.HasEstimate ? Alone(AgainstExact(tally, exact, isShare, isRandom: true)) : Verdict.Inconclusive;

    /// <param name="tally">The replications.</param>
    /// <param name="exact">The exact value.</param>
    /// <param name="isShare">Whether every replication's value lies in [0, 1].</param>
    /// <param name="isRandom">False when all replications must be alike, so that any difference is an error.</param>
    internal static Evidence AgainstExact(RatioTally tally, double exact, bool isShare, bool isRandom)
    {
        double gap = Math.Abs(tally.Mean - exact);
        if (IsEqual(tally, exact, isShare && isRandom)) return new Evidence(Verdict.Agrees, 1);
        if (!isRandom) return new Evidence(Verdict.Agrees, 0);
        if (IsTestable(tally)) return new Evidence(Verdict.Agrees, PValue(tally, exact, isShare));

        // Markov's inequality: a share with mean m sits at 0, or at 1, in n replications with chance at most (1 - gap)^n.
        bool atAnEnd = isShare && tally.Variety == 0 && tally.Mean is 0 or 1;
        return new Evidence(Verdict.Inconclusive, atAnEnd ? Math.Pow(1 - Math.Min(gap, 1), tally.Count) : null);
    }

    /// <summary>Whether an estimate is the exact value, but for rounding.</summary>
    internal static bool IsEqual(RatioTally tally, double exact, bool isShare) =>
        Math.Abs(tally.Mean - exact) <= Math.Max(
            Rounding * (isShare ? Math.Min(exact, 1 - exact) : Math.Abs(exact)), 1e-14 * Math.Abs(exact));

    internal static Evidence AgainstBounds(RatioTally tally, double? lower, double? upper, bool isShare, bool isRandom)
    {
        double nearest = Math.Min(Math.Max(tally.Mean, lower ?? double.NegativeInfinity), upper ?? double.PositiveInfinity);
        Evidence evidence = AgainstExact(tally, nearest, isShare, isRandom);
        return evidence.Verdict == Verdict.Agrees ? evidence with { Verdict = Verdict.WithinBounds } : evidence;
    }

    /// <summary>Whether an exact value breaks a proven bound by more than the solvers' rounding.</summary>
    internal static bool Contradicts(double exact, double? lower, double? upper)
    {
        double slack = (1e-7 * Math.Abs(exact)) + 1e-12;
        return exact < lower - slack || exact > upper + slack;
    }

    /// <summary>Whether enough replications saw the event for a t-test to mean anything.</summary>
    /// <remarks>
    /// Of a few replications, two may tie by chance on a large count. Values so small that their squares underflow vary but show no error.
    /// </remarks>
    internal static bool IsTestable(RatioTally tally) =>
        tally.HasEstimate && tally.Variety >= Math.Min(LeastVariety, tally.Count - 1 - (tally.Count / 5))
            && tally.Interval.StandardError > 0;

    internal static double PValue(RatioTally tally, double claimed, bool isShare)
    {
        (double mean, double error, int count) = tally.Interval;

        // A run that sees too few rare events also underrates their variance, which grows in proportion to their number.
        double inflation = mean * claimed > 0 ? claimed / mean : 1;
        if (isShare && mean < 1) inflation = Math.Max(inflation, (1 - claimed) / (1 - mean));
        double t = (mean - claimed) / Math.Max(error * Math.Sqrt(Math.Max(1, inflation)), Rounding * Math.Abs(claimed));
        if (double.IsNaN(t)) return 1;
        if (double.IsInfinity(t)) return 0;

        // Hall, "On the Removal of Skewness by Transformation", equation 2.1; the milder of the two statistics counts.
        double a = tally.Skewness / (3 * Math.Sqrt(count));
        double corrected = t + (a * t * t) + (a * a * t * t * t / 3) + (a / 2);
        return Student.TwoSidedTail(Math.Min(Math.Abs(t), Math.Abs(corrected)), count - 1);
    }

    private static Verdict Alone(Evidence evidence) => evidence.PValue <= Holm.FalseAlarmRate ? Verdict.Disagrees : evidence.Verdict;
}
