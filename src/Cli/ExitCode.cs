namespace Rotable.Cli;

/// <summary>With several files, the highest code wins.</summary>
internal static class ExitCode
{
    public const int Success = 0;
    public const int Disagreement = 1;
    public const int BadInput = 2;
    public const int InternalError = 70;
    public const int Interrupted = 130;
}
