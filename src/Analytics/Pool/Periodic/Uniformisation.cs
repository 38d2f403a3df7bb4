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

    // By group: stretches of states whose neighbours above are consecutive too, and the chances of a jump up and down from each state.
    private readonly (int Low, int High, int Length)[][] runs;
    private readonly double[][] up, down;
    private readonly double[] stay, earned;
    private double[] current, next;
    private double rate, discount;

    public Uniformisation(StateSpace space, CancellationToken cancellation)
    {
        (this.space, this.cancellation) = (space, cancellation);
        double[][] ByGroup() => [.. space.ServiceRates.Select(_ => new double[space.Count])];
        (Sales, up, down) = (ByGroup(), ByGroup(), ByGroup());
        (stay, earned, current, next) =
            (new double[space.Count], new double[space.Count], new double[space.Count], new double[space.Count]);
        runs = [.. Enumerable.Range(0, space.Groups).Select(RunsOf)];
    }

    /// <summary>The rate of sales, by group and state. Call <see cref="Prepare"/> after changing it.</summary>
    public double[][] Sales { get; }

    public void Prepare(double discountRate = 0)
    {
        (discount, rate) = (discountRate, space.ServiceRates.Min());
        for (int state = 0; state < stay.Length; state++)
        {
            double leaving = discount;
            for (int g = 0; g < up.Length; g++) leaving += (up[g][state] = Sales[g][state]) + (down[g][state] = space.ReturnRate(state, g));
            (stay[state], rate) = (leaving, Math.Max(rate, leaving));
        }

        // Some chance of staying put keeps the jumps from alternating for ever.
        rate *= 1.02;
        for (int state = 0; state < stay.Length; state++) stay[state] = 1 - (stay[state] / rate);
        for (int g = 0; g < up.Length; g++)
        {
            Vectors.Scale(up[g], 1 / rate);
            Vectors.Scale(down[g], 1 / rate);
        }
    }

    /// <summary>Moves the chances of the states on by a time, and gives the time spent in each.</summary>
    public void Forward(double[] chances, double time, double[] spent)
    {
        Begin(chances, time);
        Array.Clear(spent);
        double counted = 0;
        for (long jumps = 0; ; jumps++)
        {
            (double exactly, double more) = counts.At(jumps);
            if (exactly > 0) Vectors.AddScaled(chances, exactly, current);
            if (more == 0) return;
            Vectors.AddScaled(spent, more / rate, current);
            counted += more / rate;
            Array.Clear(next);
            Jump(isForward: true);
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
        for (int state = 0; state < earned.Length; state++) earned[state] = rewards[state] / rate;
        for (long jumps = 0; ; jumps++)
        {
            (double exactly, double more) = counts.At(jumps);
            if (exactly > 0) Vectors.AddScaled(values, exactly, current);
            if (more == 0) return;
            earned.CopyTo(next, 0);
            Jump(isForward: false);
            if (jumps % JumpsBetweenChecks != JumpsBetweenChecks - 1 || !ValuesHaveSettled()) continue;
            Vectors.AddScaled(values, more, current);
            return;
        }
    }

    private void Begin(double[] start, double time)
    {
        cancellation.ThrowIfCancellationRequested();
        counts.Reset(rate * time);
        start.CopyTo(current, 0);
        Array.Clear(start);
    }

    // Adds one jump of the current vector to the next, which then becomes the current.
    private void Jump(bool isForward)
    {
        Vectors.AddProducts(next, stay, current);
        for (int g = 0; g < runs.Length; g++)
        {
            foreach ((int low, int high, int length) in runs[g])
            {
                (int from, int to) = isForward ? (low, high) : (high, low);
                Vectors.AddProducts(next.AsSpan(to, length), up[g].AsSpan(low), current.AsSpan(from));
                Vectors.AddProducts(next.AsSpan(from, length), down[g].AsSpan(high), current.AsSpan(to));
            }
        }

        (current, next) = (next, current);
    }

    // What is still to come is at most about one jump's change for each jump of the longest mean duration.
    private double SettledChange => Math.Max(2e-15, 1e-12 * space.ServiceRates.Min() / rate);

    private bool ChancesHaveSettled()
    {
        cancellation.ThrowIfCancellationRequested();
        (bool hasSettled, double change) = (true, SettledChange);
        for (int state = 0; state < current.Length; state++)
        {
            // Processors are a hundred times slower on numbers near underflow.
            if (current[state] < 1e-150) current[state] = 0;
            if (hasSettled) hasSettled = Math.Abs(current[state] - next[state]) <= (change * current[state]) + 1e-60;
        }

        return hasSettled;
    }

    private bool ValuesHaveSettled()
    {
        cancellation.ThrowIfCancellationRequested();
        double common = discount > 0 ? 0 : current[0] - next[0], allowed = SettledChange * (Math.Abs(current[0]) + Math.Abs(current[^1]));
        for (int state = 0; state < current.Length; state++)
        {
            if (Math.Abs(current[state] - next[state] - common) > allowed) return false;
        }

        return true;
    }

    private (int Low, int High, int Length)[] RunsOf(int group)
    {
        List<(int Low, int High, int Length)> found = [];
        for (int state = 0; state < space.Count; state++)
        {
            int above = space.Up(state, group);
            if (above < 0) continue;
            if (found is [.., var (low, high, length)] && (low + length, high + length) == (state, above))
                found[^1] = (low, high, length + 1);
            else found.Add((state, above, 1));
        }

        return [.. found];
    }
}
