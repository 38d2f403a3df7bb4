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

    /// <summary>The most that a workbook, an archive or a Parquet file may unpack to.</summary>
    public const long UnpackedBytes = 2L << 30;

    /// <summary>For what is held in memory whole, such as a workbook's texts and styles.</summary>
    public const long HeldBytes = 128L << 20;

    /// <summary>Real files unpack to 5 to 20 times their size.</summary>
    public const int Expansion = 100;

    /// <summary>The most sheets or packed files in one file.</summary>
    public const int Tables = 1_000;

    public const int SheetRows = 1_048_576;
    public const int FirstYear = 1900;
    /// <summary>Hospital logs are published with their years shifted into the 2100s and 2200s. Later years mean "never".</summary>
    public const int LastYear = 2499;
}
