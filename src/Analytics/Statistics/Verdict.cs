namespace Rotable.Analytics;

/// <summary>How a simulated value stands to theory.</summary>
public enum Verdict
{
    /// <summary>It differs from the exact value by no more than chance explains.</summary>
    Agrees,

    /// <summary>There is no exact value, and it respects the proven bounds.</summary>
    WithinBounds,

    /// <summary>Too few events were seen to test it.</summary>
    Inconclusive,

    /// <summary>It is further from the exact value or the bounds than chance explains.</summary>
    Disagrees,
}

internal static class VerdictNames
{
    /// <summary>The verdict as results spell it.</summary>
    public static string Name(this Verdict verdict) => verdict switch
    {
        Verdict.Agrees => "agrees",
        Verdict.WithinBounds => "within-bounds",
        Verdict.Inconclusive => "inconclusive",
        _ => "disagrees",
    };
}
