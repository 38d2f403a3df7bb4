namespace Rotable.Analytics;

/// <summary>
/// Solves x = F(x) with Anderson's acceleration, which for a linear map is GMRES (Walker and Ni, "Anderson Acceleration for Fixed-Point
/// Iterations"). A pool whose stays last many cycles would otherwise need as many sweeps.
/// </summary>
internal static class FixedPoint
{
    private const int MostRemembered = 80, MostNumbers = 10_000_000;

    /// <summary>Leaves in <paramref name="x"/> the last image, and returns how far that moved, as a share of its size.</summary>
    /// <param name="x">The first guess.</param>
    /// <param name="map">Replaces a point with its image.</param>
    /// <param name="tolerance">The move at which to stop. It stops too once the moves no longer shrink.</param>
    /// <param name="patience">For how many rounds they may fail to.</param>
    public static double Solve(double[] x, Action<double[]> map, double tolerance, int patience)
    {
        // Orthonormal changes of the move, each with the change of the image that goes with it.
        List<(double[] Move, double[] Image)> known = [];
        int memory = Math.Clamp(MostNumbers / (2 * x.Length), 5, MostRemembered);
        (double[] Move, double[] Image, double Size)? last = null;
        (double least, int since) = (double.PositiveInfinity, 0);
        while (true)
        {
            double[] move = [.. x];
            map(x);
            for (int i = 0; i < x.Length; i++) move[i] = x[i] - move[i];
            double size = Math.Sqrt(Vectors.Dot(move, move)), share = size == 0 ? 0 : move.Sum(Math.Abs) / x.Sum(Math.Abs);
            (least, since) = share < 0.9 * least ? (share, 0) : (least, since + 1);
            if (!(share > tolerance) || since > patience) return share;

            if (known.Count == memory || size > 3 * last?.Size) known.Clear();
            if (last is { } before && size <= 3 * before.Size) Remember(known, Minus(move, before.Move), Minus(x, before.Image));
            last = (move, [.. x], size);
            foreach ((double[] direction, double[] image) in known) Vectors.AddScaled(x, -Vectors.Dot(direction, move), image);
        }
    }

    private static void Remember(List<(double[] Move, double[] Image)> known, double[] move, double[] image)
    {
        double whole = Math.Sqrt(Vectors.Dot(move, move));
        foreach ((double[] direction, double[] itsImage) in known)
        {
            double along = Vectors.Dot(direction, move);
            Vectors.AddScaled(move, -along, direction);
            Vectors.AddScaled(image, -along, itsImage);
        }

        // What is left of a change that was known already is rounding.
        double left = Math.Sqrt(Vectors.Dot(move, move));
        if (left <= 1e-7 * whole)
        {
            known.Clear();
            return;
        }

        Vectors.Scale(move, 1 / left);
        Vectors.Scale(image, 1 / left);
        known.Add((move, image));
    }

    private static double[] Minus(double[] a, double[] b)
    {
        double[] difference = [.. a];
        Vectors.AddScaled(difference, -1, b);
        return difference;
    }
}
