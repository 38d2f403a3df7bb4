namespace Rotable.Analytics;

/// <summary>What a rule knows at a decision, in steps.</summary>
/// <param name="period">The decision, from 0.</param>
/// <param name="mode">The state of Markov or autoregressive demand.</param>
/// <param name="position">The inventory position, net of the advance orders due by the period of delivery.</param>
/// <param name="book">The advance orders due in each later period.</param>
internal readonly ref struct StockState(int period, int mode, long position, ReadOnlySpan<int> book)
{
    public int Period { get; } = period;

    public int Mode { get; } = mode;

    public long Position { get; } = position;

    public ReadOnlySpan<int> Book { get; } = book;
}

/// <summary>With this chance, order this many steps; a fraction is rounded up with a chance equal to it.</summary>
internal readonly record struct OrderChoice(double Chance, double Steps);

/// <summary>A policy as a function of the state, which is what an exact evaluation needs.</summary>
internal interface IOrderRule
{
    OrderChoice Choose(in StockState state);
}

/// <summary>At or below one position, order up to another as far as the capacity allows.</summary>
internal sealed class LevelRule(long[] reorderAt, long[] orderUpTo, long capacity) : IOrderRule
{
    public long Highest => orderUpTo.Max();

    public OrderChoice Choose(in StockState state) => new(1, Order(state.Period, state.Position));

    public long Order(int period, long position) => position <= reorderAt[period] ? Math.Min(capacity, orderUpTo[period] - position) : 0;

    public (long ReorderAt, long OrderUpTo) Levels(int period) => (reorderAt[period], orderUpTo[period]);
}
