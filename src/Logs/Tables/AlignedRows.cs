using System.Text.RegularExpressions;

namespace Rotable.Logs;

/// <summary>The rows of a text whose columns are marked by dashes under the headings, as Slurm's sacct prints by default.</summary>
internal sealed partial class AlignedRows(TextFile file) : IRows
{
    private int[] starts = [];
    private string text = "";
    private int linesRead;

    public int Line { get; private set; }

    public int Count => starts.Length;

    public string Format => $"{file.EncodingName}, aligned columns";

    public IEnumerable<string> Notes => file.Notes;

    public string this[int column] => column >= Count || starts[column] >= text.Length ? ""
        : Cells.Trim(text[starts[column]..(column + 1 < Count ? Math.Min(starts[column + 1], text.Length) : text.Length)]);

    public static bool Starts(string top) =>
        top.Split('\n', 12).Take(11).Skip(1).Any(line => Dashes().IsMatch(line));

    public bool Read()
    {
        if (Count == 0) return ReadHeader();
        string? next = Next();
        while (next is not null && Dashes().IsMatch(next)) next = Next();
        (text, Line) = (next ?? "", linesRead);
        return next is not null;
    }

    public void Dispose() => file.Dispose();

    [GeneratedRegex(@"^ *-{2,}( +-+)+\s*$")]
    private static partial Regex Dashes();

    private bool ReadHeader()
    {
        string? next;
        while ((next = Next()) is not null && !Dashes().IsMatch(next)) (text, Line) = (next, linesRead);
        if (next is null) return false;
        starts = [.. Enumerable.Range(0, next.Length).Where(at => next[at] == '-' && (at == 0 || next[at - 1] == ' '))];
        return true;
    }

    private string? Next()
    {
        file.StartRow(++linesRead);
        return file.ReadLine();
    }
}
