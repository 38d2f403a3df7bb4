namespace Rotable.Models;

/// <summary>What a partner pays for a capacity K: coefficient K^exponent + linear K + fixed. It is convex and never falls.</summary>
public sealed record InvestmentCost
{
    private InvestmentCost(double coefficient, double exponent, double linear, double @fixed)
    {
        Linear = Require.Within(linear, Amounts);
        Fixed = Require.Within(@fixed, Amounts, "fixed");

        // A straight line has one form, however it was written.
        if (exponent == 1) Linear += coefficient;
        (Coefficient, Exponent) = exponent == 1 || coefficient == 0 ? (0, 2) : (coefficient, exponent);
    }

    /// <summary>The factor of the curved term; 0 if the cost is a straight line.</summary>
    public double Coefficient { get; }

    /// <summary>The power of the curved term, above 1.</summary>
    public double Exponent { get; }

    /// <summary>The cost of the first unit.</summary>
    public double Linear { get; }

    /// <summary>What is paid whatever the capacity, even none.</summary>
    public double Fixed { get; }

    internal static Allowed Amounts => new(0, 1e15);

    internal static Allowed Exponents => new(1, 10);

    internal bool IsLinear => Coefficient == 0;

    internal bool IsQuadratic => Coefficient > 0 && Exponent == 2;

    /// <summary>Whether capacity adds nothing to the cost.</summary>
    internal bool IsFree => IsLinear && Linear == 0;

    /// <summary>quadratic K² / 2 + linear K + fixed.</summary>
    public static InvestmentCost Quadratic(double quadratic, double linear = 0, double @fixed = 0) =>
        new(Require.Within(quadratic, Amounts) / 2, 2, linear, @fixed);

    /// <summary>coefficient K^exponent + linear K + fixed, with an exponent from 1 to 10.</summary>
    public static InvestmentCost Power(double coefficient, double exponent, double linear = 0, double @fixed = 0) =>
        new(Require.Within(coefficient, Amounts), Require.Within(exponent, Exponents), linear, @fixed);

    /// <summary>The cost of a capacity, f(K).</summary>
    public double At(double capacity) => Variable(capacity) + Fixed;

    /// <summary>The cost of one more unit, f'(K).</summary>
    public double Marginal(double capacity) => (Coefficient * Exponent * Bend(capacity)) + Linear;

    internal double Variable(double capacity) => ((Coefficient * Bend(capacity)) + Linear) * capacity;

    private double Bend(double capacity) => Exponent == 2 ? capacity : Math.Pow(capacity, Exponent - 1);
}
