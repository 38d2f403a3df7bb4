namespace Rotable.Logs;

/// <summary>Rows that are already in memory, from line 0.</summary>
internal sealed class HeldRows(IReadOnlyList<string[]> rows, string format = "") : IRows
{
    public int Line { get; private set; } = -1;

    public int Count => rows[Line].Length;

    public string Format => format;

    public string this[int column] => column < Count ? rows[Line][column] : "";

    public bool Read() => ++Line < rows.Count;

    public void Dispose()
    {
    }
}
