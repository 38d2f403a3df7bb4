namespace Rotable.Logs;

/// <summary>The rows of a table, read once from the top.</summary>
internal interface IRows : IDisposable
{
    /// <summary>
    /// The line on which the current row starts, from 1. A form that names its columns itself gives their names as a row on line 0.
    /// </summary>
    int Line { get; }

    int Count { get; }

    /// <summary>How the file is written, in words; complete once it has been read to its end.</summary>
    string Format { get; }

    /// <summary>Sentences on what was assumed in reading the rows so far.</summary>
    IEnumerable<string> Notes => [];

    /// <summary>A cell, trimmed; empty past the end of the row.</summary>
    string this[int column] { get; }

    bool Read();
}
