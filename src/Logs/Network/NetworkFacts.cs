namespace Rotable.Logs;

/// <summary>What the rows of a network's log tell of its vehicles and stations.</summary>
internal sealed class NetworkFacts
{
    public int Trips { get; private set; }

    /// <summary>Takes in a row that is used. The stations are numbers of <see cref="Log.Names"/>.</summary>
    public void Add(IRows row, ColumnChoice choice, long start, long length, int from, int to) => Trips++;
}
