using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Solves a chain directly, from its rates of sales by group and state. One instance solves many policies in turn.</summary>
internal sealed class Elimination(StateSpace space, CancellationToken cancellation)
{
    private const int MostAnchors = 8;

    private readonly ChainFactors factors = new(space);
    private int anchor;

    /// <summary>Replaces each state's rate of reward with its value relative to a likely state, and returns the long-run rate.</summary>
    public double ToRelativeValues(double[][] sales, double[] rewards)
    {
        double gain = Vectors.Dot(StationaryLaw(sales), rewards);
        for (int state = 0; state < rewards.Length; state++) rewards[state] = state == anchor ? 0 : rewards[state] - gain;
        factors.SolveRight(rewards);
        return gain;
    }

    /// <summary>
    /// Replaces each state's rate of reward with its discounted value relative to the empty pool's, and returns discount × that.
    /// </summary>
    public double ToDiscountedValues(double[][] sales, double[] rewards, double discount)
    {
        factors.Factor(sales, discount, absorbing: -1, cancellation);

        // Under a small discount the totals are huge and nearly equal, so their differences are solved for apart.
        double[] totals = [.. rewards];
        factors.SolveRight(totals);
        for (int state = 0; state < rewards.Length; state++) rewards[state] -= discount * totals[0];
        factors.SolveRight(rewards);
        return discount * totals[0];
    }

    // The time spent in each state between visits to an anchor. The anchor must be a likely state: those times then neither
    // overflow here nor cancel in the relative values.
    public double[] StationaryLaw(double[][] sales)
    {
        anchor = LikelyState(sales);
        for (int attempt = 0; attempt < MostAnchors; attempt++)
        {
            factors.Factor(sales, 0, anchor, cancellation);
            var law = new double[space.Count];
            for (int g = 0; g < space.Groups; g++)
            {
                if (space.Up(anchor, g) is >= 0 and int up) law[up] = sales[g][anchor];
                if (space.Down(anchor, g) is >= 0 and int down) law[down] = space.ReturnRate(anchor, g);
            }

            factors.SolveLeft(law);
            law[anchor] = 1;
            double total = law.Sum(), highest = law.Max();
            if (double.IsFinite(total) && highest <= 1e3) return Array.ConvertAll(law, time => time / total);
            anchor = Array.IndexOf(law, highest);
        }

        throw new SolverException("the chain's probabilities lie too far apart to compute");
    }

    // Climbs from the empty pool while a sale is likelier than its return, so the state reached is recurrent. The last policy's
    // anchor is a better guess, if this policy can reach it.
    private int LikelyState(double[][] sales)
    {
        if (anchor > 0 && space.Groups > 1 && CanReach(sales, anchor)) return anchor;
        for (int state = 0; ;)
        {
            (double Odds, int State) best = (1, state);
            for (int g = 0; g < space.Groups; g++)
            {
                if (Odds(sales, state, g) is var odds && odds > best.Odds) best = (odds, space.Up(state, g));
            }

            if (best.State == state) return state;
            state = best.State;
        }
    }

    // By sales alone, at rates that are not negligible; a state comes after all those below it.
    private bool CanReach(double[][] sales, int target)
    {
        var reached = new bool[space.Count];
        reached[0] = true;
        for (int state = 0; state < target; state++)
        {
            for (int g = 0; g < space.Groups && reached[state]; g++)
            {
                if (Odds(sales, state, g) > 0.5) reached[space.Up(state, g)] = true;
            }
        }

        return reached[target];
    }

    private double Odds(double[][] sales, int state, int g) => sales[g][state] / ((space.Uses(state, g) + 1) * space.ServiceRates[g]);
}
