namespace Rotable.Cli;

/// <summary>How a line looks on a screen. The numbers are ANSI's.</summary>
internal enum Tone
{
    Plain = 0,
    Bold = 1,
    Bad = 31,
    Good = 32,
    Caution = 33,
}
