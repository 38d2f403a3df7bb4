using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// What a policy knows besides its position, as a Markov chain: the mode, or the book of orders due after the next delivery.
/// The book's nearest entry only comes off the position, so the states that differ in it alone form a group with one future.
/// </summary>
internal sealed class InformationChain
{
    private const double Negligible = 1e-18;
    private const double MostStates = 200_000;
    private const double MostMoves = 5e6;

    private readonly int[] sizes;

    public InformationChain(DemandForecast forecast)
    {
        Forecast = forecast;
        double[] rates = forecast.BookRates;
        StockLaw[] full = [.. rates.Select((_, k) => StockLaw.Poisson(rates[k..].Sum(), forecast.Step))];
        double states = full.Aggregate((double)forecast.Modes, (product, law) => product * (law.Last + 1));
        if (states > MostStates)
        {
            string count = double.IsFinite(states) ? Words.Number(states, 3) : "over 1e308";
            throw SolverBudget.TooLarge($"the order book has {count} states; the limit is {Words.Number(MostStates)}");
        }

        (sizes, States) = ([.. full.Select(law => (int)law.Last + 1)], (int)states);
        Lost = full.Sum(law => law.Lost + (states * Negligible));
        GroupSize = sizes is [var nearest, ..] ? nearest : 1;
        Start = [.. forecast.Start, .. new double[States - forecast.Modes]];
        if (rates.Length == 0)
        {
            Moves = [.. forecast.Moves.Select(row => row.Index().Where(move => move.Item > 0).ToArray())];
            return;
        }

        List<(int[] Orders, double Chance)> arrivals = NewOrders(rates, forecast.Step);
        Moves = [.. Enumerable.Range(0, Groups).Select(group => BookMoves(Book(group * GroupSize), arrivals))];
    }

    public DemandForecast Forecast { get; }

    public int States { get; }

    /// <summary>State s is in group s / GroupSize, and s % GroupSize booked steps come off its position after this period.</summary>
    public int GroupSize { get; }

    public int Groups => States / GroupSize;

    public double[] Start { get; }

    /// <summary>By group, the next states and their chances.</summary>
    public (int State, double Chance)[][] Moves { get; }

    public double MoveCount => field > 0 ? field : field = Moves.Sum(moves => (double)moves.Length);

    /// <summary>The chance, in one period, of a book that has no state.</summary>
    public double Lost { get; }

    public int Mode(int group) => sizes.Length == 0 ? group : 0;

    /// <summary>The chances of the states a period later.</summary>
    public double[] Next(double[] chances)
    {
        var next = new double[States];
        foreach ((int group, double[] members) in chances.Chunk(GroupSize).Index())
        {
            double total = members.Sum();
            foreach ((int state, double chance) in Moves[group]) next[state] += total * chance;
        }

        return next;
    }

    /// <summary>The steps booked for the first, second and later periods after the next delivery.</summary>
    public int[] Book(int state)
    {
        var book = new int[sizes.Length];
        for (int k = 0; k < book.Length; k++) (state, book[k]) = Math.DivRem(state, sizes[k]);
        return book;
    }

    /// <summary>The state of a mode and a book; a book beyond the states gets the nearest.</summary>
    public int State(int mode, ReadOnlySpan<int> book)
    {
        int state = mode;
        for (int k = book.Length - 1; k >= 0; k--) state = (state * sizes[k]) + Math.Min(book[k], sizes[k] - 1);
        return state;
    }

    private List<(int[] Orders, double Chance)> NewOrders(double[] rates, double step)
    {
        List<(int[] Orders, double Chance)> all = [([], 1)];
        foreach (StockLaw law in rates.Select(rate => StockLaw.Poisson(rate, step)))
        {
            all = [.. from some in all
                      from i in Enumerable.Range(0, law.Chances.Length)
                      where some.Chance * law.Chances[i] > Negligible
                      select ((int[])[.. some.Orders, (int)law.First + i], some.Chance * law.Chances[i])];
        }

        return (double)all.Count * Groups <= MostMoves ? all : throw SolverBudget.TooLarge(
            $"the order book has {Words.Number(States)} states with {Words.Number((double)all.Count * Groups)} moves between them; " +
            $"the limit is {Words.Number(MostMoves)} moves");
    }

    private (int, double)[] BookMoves(int[] book, List<(int[] Orders, double Chance)> arrivals)
    {
        var moves = new (int, double)[arrivals.Count];
        var next = new int[book.Length];
        foreach ((int i, (int[] orders, double chance)) in arrivals.Index())
        {
            for (int k = 0; k < next.Length; k++) next[k] = orders[k] + (k + 1 < book.Length ? book[k + 1] : 0);
            moves[i] = (State(0, next), chance);
        }

        return moves;
    }
}
