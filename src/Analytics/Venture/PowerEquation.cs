namespace Rotable.Analytics;

/// <summary>The equation K^power (a K + b) + c K = target, with a, b and c not negative, to which power costs lead.</summary>
internal static class PowerEquation
{
    private const int MostSteps = 100;

    /// <summary>
    /// The largest root, which must exist. The logarithm of the left side is convex in log K, so Newton's steps from above fall
    /// steadily to it. This is the innermost of three nested searches, where bisection is too slow.
    /// </summary>
    public static double Solve(double power, double a, double b, double c, double target)
    {
        double root = Math.Min(Math.Pow(target / a, 1 / (power + 1)), 1e100), step = 1;
        for (int round = 0; round < MostSteps && step > 1e-9; round++)
        {
            double factor = Math.Pow(root, power), side = (factor * ((a * root) + b)) + (c * root);
            step = side * Math.Log(side / target) / ((factor * (((power + 1) * a * root) + (power * b))) + (c * root));
            if (step > 0) root *= Math.Exp(-step);
        }

        return root;
    }
}
