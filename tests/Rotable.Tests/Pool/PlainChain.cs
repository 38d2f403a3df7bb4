using MathNet.Numerics.LinearAlgebra;

namespace Rotable.Tests;

/// <summary>Small Markov chains the plain way, with states written as text: a dense solution, and value iteration.</summary>
internal static class PlainChain
{
    /// <summary>The long-run chance of each state that can be reached from the first.</summary>
    public static Dictionary<string, double> Law(string first, Func<string, IEnumerable<(string To, double Rate)>> moves)
    {
        List<string> states = Reachable(first, state => moves(state).Select(move => move.To));
        Matrix<double> balance = Matrix<double>.Build.Dense(states.Count, states.Count);
        foreach ((int from, string state) in states.Index())
        {
            foreach ((string to, double rate) in moves(state))
            {
                balance[states.IndexOf(to), from] += rate;
                balance[from, from] -= rate;
            }
        }

        balance.SetRow(0, [.. states.Select(_ => 1.0)]);
        return states.Zip(balance.Solve(Vector<double>.Build.Dense(states.Count, i => i == 0 ? 1 : 0))).ToDictionary();
    }

    /// <summary>The best long-run reward. An event's choices each lead to a state and bring a sum; a state also earns as time passes.</summary>
    public static double BestGain(
        string first, Func<string, double> earns, Func<string, IEnumerable<(double Rate, (string To, double Sum)[] Choices)>> events)
    {
        List<string> states = Reachable(first, state => events(state).SelectMany(each => each.Choices, (_, choice) => choice.To));
        (double Rate, (int To, double Sum)[] Choices)[][] table = [.. states.Select(state => events(state)
            .Select(each => (each.Rate, each.Choices.Select(choice => (states.IndexOf(choice.To), choice.Sum)).ToArray())).ToArray())];
        (double[] values, double[] rewards) = (new double[states.Count], [.. states.Select(earns)]);
        double fastest = 1.1 * table.Max(row => row.Sum(each => each.Rate));
        while (true)
        {
            double[] gains = [.. table.Select((row, i) =>
                rewards[i] + row.Sum(each => each.Rate * each.Choices.Max(choice => choice.Sum + values[choice.To] - values[i])))];
            if (gains.Max() - gains.Min() < 1e-10) return gains[0];
            values = [.. values.Zip(gains, (value, gain) => value + ((gain - gains[0]) / fastest))];
        }
    }

    private static List<string> Reachable(string first, Func<string, IEnumerable<string>> next)
    {
        List<string> states = [first];
        for (int i = 0; i < states.Count; i++) states.AddRange([.. next(states[i]).Except(states)]);
        return states;
    }
}
