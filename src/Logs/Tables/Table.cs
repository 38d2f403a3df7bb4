namespace Rotable.Logs;

/// <summary>A table found in a file: the whole of it, a sheet, or a file in an archive.</summary>
/// <param name="Name">The sheet's or the packed file's name; empty if the file is the table.</param>
/// <param name="Open">Opens its rows at the top.</param>
/// <param name="Layout">Its header and first rows.</param>
internal sealed record Table(string Name, Func<IRows> Open, Layout Layout)
{
    /// <summary>0 unless the table is delimited text.</summary>
    public char Delimiter { get; init; }

    /// <summary>Whether its numbers are stored as numbers, so that a point in one is a decimal point.</summary>
    public bool IsTyped { get; init; }

    public bool IsText { get; init; }

    public bool IsHidden { get; init; }
}
