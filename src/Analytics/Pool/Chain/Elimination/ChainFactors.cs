using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Rotable.Analytics;

/// <summary>
/// Multifrontal LU factors of A = exits - Q, for a pool's chain Q that can be left. A pivot is found by adding up its row's rates, never
/// by subtracting (Grassmann, Taksar and Heyman, "Regenerative Analysis and Steady State Distributions for Markov Chains"), so rates
/// a million apart cost neither time nor digits. General sparse solvers do not do this.
/// </summary>
internal sealed class ChainFactors
{
    private readonly StateSpace space;
    private readonly IReadOnlyList<Front> fronts;
    private readonly int[] position;

    // Of each front with p pivots and n states: the p pivot rows in full, with their multipliers left of the diagonal and
    // their rate of exit in column n; then the p multipliers of each other row.
    private readonly double[][] factors;

    public ChainFactors(StateSpace space)
    {
        (this.space, fronts, position) = (space, Dissection.Of(space), new int[space.Count]);
        factors = [.. fronts.Select(front => new double[front.Pivots * ((2 * front.States.Length) + 1 - front.Pivots)])];
    }

    /// <param name="arrivals">The rate of sales by group and state.</param>
    /// <param name="exit">The rate at which every state is left for good: the discount.</param>
    /// <param name="absorbing">A state whose entry also counts as leaving; -1 for none.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void Factor(double[][] arrivals, double exit, int absorbing, CancellationToken cancellation)
    {
        Array.Fill(position, -1);
        Stack<(Front Front, double[] Matrix)> pending = new();
        foreach ((int index, Front front) in fronts.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            int size = front.States.Length, width = size + 1;
            double[] matrix = ArrayPool<double>.Shared.Rent(size * width);
            Array.Clear(matrix, 0, size * width);
            for (int i = 0; i < size; i++) position[front.States[i]] = i;
            for (int i = 0; i < front.Children; i++) Absorb(pending.Pop(), matrix, width);
            Assemble(front, matrix, arrivals, exit, absorbing);
            Eliminate(matrix, size, front.Pivots);

            matrix.AsSpan(0, front.Pivots * width).CopyTo(factors[index]);
            for (int i = front.Pivots; i < size; i++) matrix.AsSpan(i * width, front.Pivots).CopyTo(Multipliers(index, i));
            pending.Push((front, matrix));
        }
    }

    /// <summary>Replaces b with the solution of A x = b.</summary>
    public void SolveRight(double[] b)
    {
        for (int f = 0; f < fronts.Count; f++)
        {
            int[] states = fronts[f].States;
            for (int i = 1; i < states.Length; i++) b[states[i]] += Dot(Multipliers(f, i), states, b);
        }

        for (int f = fronts.Count - 1; f >= 0; f--)
        {
            int[] states = fronts[f].States;
            for (int k = fronts[f].Pivots - 1; k >= 0; k--)
            {
                ReadOnlySpan<double> row = FromDiagonal(f, k);
                b[states[k]] = (b[states[k]] + Dot(row[1..], states.AsSpan(k + 1), b)) / row[0];
            }
        }
    }

    /// <summary>Replaces c with the solution of x A = c.</summary>
    public void SolveLeft(double[] c)
    {
        for (int f = 0; f < fronts.Count; f++)
        {
            int[] states = fronts[f].States;
            for (int k = 0; k < fronts[f].Pivots; k++)
            {
                ReadOnlySpan<double> row = FromDiagonal(f, k);
                Spread(c[states[k]] /= row[0], row[1..], states.AsSpan(k + 1), c);
            }
        }

        for (int f = fronts.Count - 1; f >= 0; f--)
        {
            int[] states = fronts[f].States;
            for (int i = states.Length - 1; i > 0; i--) Spread(c[states[i]], Multipliers(f, i), states, c);
        }
    }

    private static double Dot(ReadOnlySpan<double> weights, ReadOnlySpan<int> states, double[] values)
    {
        double sum = 0;
        for (int k = 0; k < weights.Length; k++) sum += weights[k] * values[states[k]];
        return sum;
    }

    private static void Spread(double amount, ReadOnlySpan<double> weights, ReadOnlySpan<int> states, double[] values)
    {
        for (int k = 0; k < weights.Length; k++) values[states[k]] += amount * weights[k];
    }

    // Row by row, taking four pivots at a time so that a row is loaded and stored a quarter as often.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate(double[] matrix, int size, int pivots)
    {
        int width = size + 1;
        for (int i = 0; i < size; i++)
        {
            Span<double> row = matrix.AsSpan(i * width, width);
            for (int first = 0, done = Math.Min(i, pivots); first < done;)
            {
                int end = done - first >= 4 ? first + 4 : first + 1;
                for (int k = first; k < end; k++)
                {
                    row[k] /= matrix[(k * width) + k];
                    for (int j = k + 1; j < end; j++) row[j] += row[k] * matrix[(k * width) + j];
                }

                if (end - first == 4) AddFour(row[end..], row[first..end], matrix.AsSpan((first * width) + end, (4 * width) - end), width);
                else if (row[first] != 0) AddOne(row[end..], row[first], matrix.AsSpan((first * width) + end, width - end));
                first = end;
            }

            if (i >= pivots) continue;
            row[i] = 0;
            for (int j = i + 1; j < width; j++) row[i] += row[j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddFour(Span<double> row, ReadOnlySpan<double> by, ReadOnlySpan<double> rows, int width)
    {
        (double a, double b, double c, double d) = (by[0], by[1], by[2], by[3]);
        if (a + b + c + d == 0) return;
        Span<Vector<double>> into = MemoryMarshal.Cast<double, Vector<double>>(row);
        ReadOnlySpan<Vector<double>> ra = Vectors(rows, 0), rb = Vectors(rows, width);
        ReadOnlySpan<Vector<double>> rc = Vectors(rows, 2 * width), rd = Vectors(rows, 3 * width);
        for (int v = 0; v < into.Length; v++) into[v] += (a * ra[v]) + (b * rb[v]) + ((c * rc[v]) + (d * rd[v]));
        for (int j = into.Length * Vector<double>.Count; j < row.Length; j++)
            row[j] += (a * rows[j]) + (b * rows[width + j]) + ((c * rows[(2 * width) + j]) + (d * rows[(3 * width) + j]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector<double>> Vectors(ReadOnlySpan<double> rows, int from) =>
        MemoryMarshal.Cast<double, Vector<double>>(rows[from..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddOne(Span<double> row, double by, ReadOnlySpan<double> other)
    {
        for (int j = 0; j < row.Length; j++) row[j] += by * other[j];
    }

    private Span<double> FromDiagonal(int f, int k) =>
        factors[f].AsSpan((k * (fronts[f].States.Length + 1)) + k, fronts[f].States.Length - k);

    private Span<double> Multipliers(int f, int i)
    {
        int pivots = fronts[f].Pivots, width = fronts[f].States.Length + 1;
        return i < pivots ? factors[f].AsSpan(i * width, i) : factors[f].AsSpan((pivots * width) + ((i - pivots) * pivots), pivots);
    }

    // Adds what is left of a child: the rates among its other states by way of those that it eliminated.
    private void Absorb((Front Front, double[] Matrix) child, double[] matrix, int width)
    {
        (int[] states, int pivots, _) = child.Front;
        for (int i = pivots; i < states.Length; i++)
        {
            ReadOnlySpan<double> from = child.Matrix.AsSpan(i * (states.Length + 1), states.Length + 1);
            Span<double> into = matrix.AsSpan(position[states[i]] * width, width);
            for (int j = pivots; j < states.Length; j++) into[position[states[j]]] += from[j];
            into[^1] += from[^1];
        }

        ArrayPool<double>.Shared.Return(child.Matrix);
    }

    // Adds the chain's own rates between each pivot and its neighbours that are still there.
    private void Assemble(Front front, double[] matrix, double[][] arrivals, double exit, int absorbing)
    {
        int size = front.States.Length;
        foreach (int state in front.States.AsSpan(0, front.Pivots))
        {
            matrix[(position[state] * (size + 1)) + size] += state == absorbing ? 1 : exit;
            for (int g = 0; g < space.Groups; g++)
            {
                Link(state, space.Up(state, g), g);
                Link(space.Down(state, g), state, g);
            }

            position[state] = -1;
        }

        void Link(int lower, int upper, int g)
        {
            if (lower < 0 || upper < 0 || position[lower] < 0 || position[upper] < 0) return;
            Add(lower, upper, arrivals[g][lower]);
            Add(upper, lower, space.ReturnRate(upper, g));
        }

        void Add(int from, int to, double rate)
        {
            if (from != absorbing) matrix[(position[from] * (size + 1)) + (to == absorbing ? size : position[to])] += rate;
        }
    }
}
