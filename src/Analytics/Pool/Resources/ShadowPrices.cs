namespace Rotable.Analytics;

/// <summary>
/// The dual of the program that fills each resource on average: a price for a unit of each, at which every class takes its cheapest need.
/// With fees that is a linear program, and with demand curves a concave one. Any prices give a bound, and the bound is convex in them.
/// </summary>
internal static class ShadowPrices
{
    private const double MostWork = 2e8;

    /// <summary>The least bound, and its prices.</summary>
    /// <param name="options">By class, the needs that it chooses from, each with the units of every resource.</param>
    /// <param name="room">The units of each resource.</param>
    /// <param name="surpluses">By class, the most that it brings per unit of time if each unit of time in use has some price.</param>
    public static (double Bound, double[] Prices) Solve(int[][][] options, double[] room, Func<double, double>[] surpluses)
    {
        int[][] uses = [.. options.Select(needs => Enumerable.Range(0, room.Length).Where(r => needs.Any(need => need[r] > 0)).ToArray())];
        double unlimited = surpluses.Sum(surplus => surplus(0));
        double[] highest = [.. room.Select(units => units > 0 ? unlimited / units : 1e3 * unlimited)];
        double lowest = highest.Min();
        double Dual(double[] prices, double[]? slope)
        {
            double bound = Vectors.Dot(prices, room);
            if (slope is not null) room.CopyTo(slope, 0);
            for (int j = 0; j < options.Length; j++)
            {
                double Cost(int[] need) => uses[j].Sum(r => need[r] * prices[r]);
                int[] cheapest = options[j].MinBy(Cost)!;
                double cost = Cost(cheapest), surplus = surpluses[j](cost), step = 1e-7 * Math.Max(cost, 1e-3 * lowest);
                bound += surplus;
                if (slope is null) continue;
                double load = (surplus - surpluses[j](cost + step)) / step;
                foreach (int r in uses[j]) slope[r] -= load * cheapest[r];
            }

            return bound;
        }

        if (!(unlimited > 0)) return (0, new double[room.Length]);
        (double Bound, double[] Prices) best = room.Length == 1 ? OfOne(price => Dual([price], null), highest[0])
            : OfSeveral(Dual, highest, MostWork / ((room.Length * room.Length) + (40.0 * options.Length)));
        return best.Bound < unlimited ? best : (unlimited, new double[room.Length]);
    }

    /// <summary>The most that a class brings per unit of time under a static quote, as a function of the price of time in use.</summary>
    public static Func<double, double> SurplusOf(ClassValue value) => price =>
    {
        double cost = price * value.Customers.MeanDuration;
        var flow = Flow.Of(value.Customers, value.BestQuote(cost));
        return value.Of(flow) - (cost * flow.Sales);
    };

    private static (double, double[]) OfOne(Func<double, double> dual, double high)
    {
        double low = 0;
        for (int step = 0; step < 70; step++)
        {
            double third = (high - low) / 3;
            if (dual(low + third) < dual(high - third)) high -= third;
            else low += third;
        }

        return (dual(low), [low]);
    }

    // The ellipsoid method, which needs nothing but slopes and is not held up by corners. The ellipsoid is centre + shape × unit ball.
    private static (double, double[]) OfSeveral(Func<double[], double[]?, double> dual, double[] highest, double mostSteps)
    {
        int n = highest.Length;
        double[] centre = [.. highest.Select(price => price / 2)], slope = new double[n];
        double[][] shape = [.. centre.Select((half, r) => Enumerable.Range(0, n).Select(i => i == r ? half * Math.Sqrt(n) : 0).ToArray())];
        (double Bound, double[] Prices) best = (double.PositiveInfinity, []);
        double stretch = n / Math.Sqrt((n * n) - 1.0), squeeze = 1 - Math.Sqrt((n - 1.0) / (n + 1));
        for (int step = 0; step < Math.Min(mostSteps, 60.0 * n * (n + 1)); step++)
        {
            int negative = Array.FindIndex(centre, price => price < 0);
            if (negative < 0 && dual(centre, slope) is var bound && bound < best.Bound) best = (bound, [.. centre]);
            var direction = new double[n];
            for (int r = 0; r < n; r++) Vectors.AddScaled(direction, negative < 0 ? slope[r] : r == negative ? -1 : 0, shape[r]);
            double length = Math.Sqrt(Vectors.Dot(direction, direction));
            if (!(length > (negative < 0 ? 1e-11 * best.Bound : 0))) break;
            Vectors.Scale(direction, 1 / length);
            for (int r = 0; r < n; r++)
            {
                double along = Vectors.Dot(shape[r], direction);
                centre[r] -= along / (n + 1);
                Vectors.AddScaled(shape[r], -squeeze * along, direction);
                Vectors.Scale(shape[r], stretch);
            }
        }

        return best;
    }
}
