using System.Runtime.CompilerServices;

namespace Rotable.Models;

/// <summary>Argument checks whose messages read well both in C# and beside a line of an experiment file.</summary>
internal static class Require
{
    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(value, Allowed.Positive, name);

    public static double NonNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Within(value, Allowed.NonNegative, name);

    public static double Within(double value, Allowed allowed, [CallerArgumentExpression(nameof(value))] string name = "") =>
        allowed.Contains(value) ? value : throw new ModelException(name, $"must be {allowed}, not {Words.Number(value)}");

    public static int Between(int value, int min, int max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        (int)Within(value, Allowed.Whole(min, max), name);

    public static void That([System.Diagnostics.CodeAnalysis.DoesNotReturnIf(false)] bool condition, string name, string reason)
    {
        if (!condition) throw new ModelException(name, reason);
    }
}
