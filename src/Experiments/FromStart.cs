namespace Rotable.Experiments;

/// <summary><c>warmup: none</c>, in the models that can also replay a log or be sized.</summary>
internal static class FromStart
{
    /// <summary>Why it cannot stand beside the other keys; null if it can, or is not asked for.</summary>
    public static string? WhyNot(RunSettings settings, bool hasReplay, bool hasSize) => !settings.FromStart ? null
        : hasReplay ? "'warmup: none' cannot stand beside 'replay', which has the log's own start and end"
        : hasSize ? "'warmup: none' cannot stand beside 'size', which is about the long run"
        : null;
}
