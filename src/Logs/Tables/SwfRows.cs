using System.Globalization;
using NodaTime;

namespace Rotable.Logs;

/// <summary>
/// The jobs of a file in the Standard Workload Format of the Parallel Workloads Archive: 18 numbers a line, -1 for one that is not
/// known, and comments after a semicolon. A column for the start is added, and times become dates if the comments give the first.
/// </summary>
internal sealed class SwfRows(TextFile file) : IRows
{
    public const string Job = "job", Status = "status";

    private const int Fields = 18, Submit = 1, Wait = 2, Run = 3;

    private static readonly string[] Headings =
    [
        Job, "submit", "wait_seconds", "run_seconds", "processors", "cpu_seconds", "memory", "requested_processors", "requested_seconds",
        "requested_memory", Status, "user", "group", "executable", "queue", "partition", "preceding_job", "think_seconds", "start",
    ];

    private string[] cells = [];
    private long? origin;
    private DateTimeZone? zone;

    public int Line { get; private set; } = -1;

    public int Count => Headings.Length;

    public string Format => "Standard Workload Format";

    public string this[int column] => column >= Count ? "" : Line == 0 ? Headings[column] : column switch
    {
        Submit => Moment(Number(Submit)),

        // A job that was cancelled in the queue has no run time, and a model's jobs have no wait.
        Fields => Number(Run) is null ? "" : Moment(Number(Submit) + (Number(Wait) ?? 0)),
        _ => cells[column] is ['-', ..] ? "" : cells[column],
    };

    /// <summary>Whether the first line that is no comment is a job.</summary>
    public static bool Starts(TextSource text, string top)
    {
        if (top.TrimStart() is not [';' or (>= '0' and <= '9'), ..]) return false;
        using TextFile file = text.Open();
        string? line = top.Split('\n', 2)[0].Trim();
        for (int number = 1; line is [] or [';', ..]; number++)
        {
            file.StartRow(number);
            line = file.ReadLine()?.Trim();
        }

        // Eighteen numbers with tabs between them may as well be a row of a routing table.
        return line is not null && Split(line) is { Length: Fields } fields && fields.All(field => Parse(field) is not null)
            && (top.TrimStart()[0] == ';' || fields.Contains("-1"));
    }

    public static bool Wrote(string[] header) => header.SequenceEqual(Headings);

    public bool Read()
    {
        if (++Line == 0) return true;
        for (; ; Line++)
        {
            file.StartRow(Line);
            if (file.ReadLine()?.Trim() is not { } line) return false;
            if (line is [';', .. var comment]) ReadComment(comment);
            else if ((cells = Split(line)).Length == Fields) return true;
            else if (cells.Length > 0)
                throw new LogException($"line {Line} has {cells.Length} fields; the Standard Workload Format has {Fields}");
        }
    }

    public void Dispose() => file.Dispose();

    private static string[] Split(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static double? Parse(string field) =>
        double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private double? Number(int field) => Parse(cells[field]) is >= 0 and < 1e10 and var number ? number : null;

    private void ReadComment(string comment)
    {
        if (comment.Split(':', 2, StringSplitOptions.TrimEntries) is not [var key, var value]) return;
        if (key == "UnixStartTime" && Parse(value) is > 0 and < 1e10 and var seconds) origin = (long)seconds;
        if (key == "TimeZoneString") zone = Clock.FindZone(value);
    }

    private string Moment(double? seconds)
    {
        if (seconds is not { } since) return "";
        if (origin is null) return Models.Words.Exact(since);
        var moment = Instant.FromUnixTimeMilliseconds((long)Math.Round(1000 * (origin.Value + since)));
        return moment.InZone(zone ?? DateTimeZone.Utc).ToDateTimeOffset().ToString("O", CultureInfo.InvariantCulture);
    }
}
