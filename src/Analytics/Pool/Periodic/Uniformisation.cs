
namespace Rotable.Analytics;

/// <summary>
/// Carries a pool's chain through a stretch of time with constant rates: jumps come as one Poisson stream, and some leave the state as it
/// is (Jensen's method). Chances are only ever added, so small ones keep their digits.
/// </summary>
internal sealed class Uniformisation
{
    private const int JumpsBetweenChecks = 32;

    private readonly StateSpace space;
    private readonly CancellationToken cancellation;
    private readonly JumpCounts counts = new();
    private readonly JumpMatrix matrix;
    private readonly double[] earned;
    private double[] current, next;
    private double discount;

    public Uniformisation(StateSpace space, CancellationToken cancellation)
    {
        (this.space, this.cancellation, matrix, int length) =
            (space, cancellation, new JumpMatrix(space, cancellation), space.Lattice.Padded);
        Sales = [.. space.ServiceRates.Select(_ => new double[space.Count])];
        (earned, current, next) = (new double[length], new double[length], new double[length]);
    }

    /// <summary>The rate of sales, by group and state. Call <see cref="Prepare"/> after changing it.</summary>
    public double[][] Sales { get; }

    /// <param name="unknown">The law for <see cref="Forward"/>, or values for <see cref="Backward"/>.</param>
    /// <param name="discountRate">The rate of discount.</param>
    public void Prepare(Unknown unknown, double discountRate = 0) => matrix.Set(Sales, unknown, discount = discountRate);

    /// <summary>Moves the chances of the states on by a time, and gives the time spent in each.</summary>
    public void Forward(double[] chances, double time, double[] spent)
    {
        Begin(chances, time);
        Array.Clear(spent);
        Array.Clear(earned);
        double counted = 0;
        for (long jumps = 0; ; jumps++)
        {
            (double exactly, double more) = counts.At(jumps);
            if (exactly > 0) Vectors.AddScaled(chances, exactly, current);
            if (more == 0) return;
            Vectors.AddScaled(spent, more / matrix.Rate, current);
            counted += more / matrix.Rate;
            Jump();
            if (jumps % JumpsBetweenChecks != JumpsBetweenChecks - 1 || !ChancesHaveSettled()) continue;
            Vectors.AddScaled(chances, more, current);
            Vectors.AddScaled(spent, Math.Max(0, time - counted), current);
            return;
        }
    }

    /// <summary>Turns the values of the states into those a time earlier. Without a discount, they are right up to a constant.</summary>
    public void Backward(double[] values, double time, double[] rewards)
    {
        Begin(values, time);
        for (int state = 0; state < rewards.Length; state++) earned[state] = rewards[state] / matrix.Rate;
        for (long jumps = 0; ; jumps++)
        {
            (double exactly, double more) = counts.At(jumps);
            if (exactly > 0) Vectors.AddScaled(values, exactly, current);
            if (more == 0) return;
            Jump();
            if (jumps % JumpsBetweenChecks != JumpsBetweenChecks - 1 || !ValuesHaveSettled()) continue;
            Vectors.AddScaled(values, more, current);
            return;
        }
    }

    private void Begin(double[] start, double time)
    {
        cancellation.ThrowIfCancellationRequested();
        counts.Reset(matrix.Rate * time);
        start.CopyTo(current, 0);
        Array.Clear(start);
    }

    private void Jump()
    {
        matrix.Apply(current, earned, next);
        (current, next) = (next, current);
    }

    // What is still to come is at most about one jump's change for each jump of the longest mean duration.
    private double SettledChange => Math.Max(2e-15, 1e-12 * space.ServiceRates.Min() / matrix.Rate);

    private bool ChancesHaveSettled()
    {
        (bool hasSettled, double change) = (true, SettledChange);
        for (int state = 0; state < space.Count; state++)
        {
            // Processors are a hundred times slower on numbers near underflow.
            if (current[state] < 1e-150) current[state] = 0;
            if (hasSettled) hasSettled = Math.Abs(current[state] - next[state]) <= (change * current[state]) + 1e-60;
        }

        return hasSettled;
    }

    private bool ValuesHaveSettled()
    {
        double common = discount > 0 ? 0 : current[0] - next[0];
        double allowed = SettledChange * (Math.Abs(current[0]) + Math.Abs(current[space.Count - 1]));
        for (int state = 0; state < space.Count; state++)
        {
            if (Math.Abs(current[state] - next[state] - common) > allowed) return false;
        }

        return true;
    }
}
