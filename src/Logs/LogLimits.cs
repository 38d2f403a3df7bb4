namespace Rotable.Logs;

/// <summary>The sizes past which a log or data file is refused.</summary>
internal static class LogLimits
{
    public const int RowCharacters = 1_000_000;
    public const int Columns = 5_000;
    public const int Records = 30_000_000;
    public const int Names = 100_000;
    public const int NameCharacters = 500;
    public const int MatrixCells = 25_000_000;

    /// <summary>The most units that one row of a pool's or a network's log may take.</summary>
    public const int Quantity = 10_000;

    public const long WorkbookBytes = 2L << 30;

    /// <summary>A workbook's texts and styles are held in memory, unlike its sheets.</summary>
    public const long WorkbookHeldBytes = 128L << 20;

    /// <summary>Real workbooks unpack to 5 to 20 times their size.</summary>
    public const int WorkbookExpansion = 100;

    public const int SheetRows = 1_048_576;
    public const int FirstYear = 1900;
    public const int LastYear = 2199;
}
