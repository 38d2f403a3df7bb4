using Rotable.Models;

namespace Rotable.Logs;

/// <summary>How a table tells of waits: as lengths, or as the moment at the other end of the wait from the start.</summary>
internal sealed class WaitColumn
{
    /// <summary>The values of <c>start_is</c>.</summary>
    public const string Arrival = "arrival", Use = "use";

    private static readonly TimeUnit[] Units = [TimeUnit.Second, TimeUnit.Minute, TimeUnit.Hour, TimeUnit.Day, TimeUnit.Millisecond];

    private readonly ColumnChoice choice;
    private readonly ColumnSample sample;
    private readonly LogOptions options;
    private readonly int[] start, columns;

    /// <param name="choice">The columns, with the start and the wait among them. It gains the sentences on what was taken.</param>
    /// <param name="sample">The first rows.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="length">The end or the duration.</param>
    /// <exception cref="LogException">The user said what the moments contradict.</exception>
    public WaitColumn(ColumnChoice choice, ColumnSample sample, LogOptions options, Measure length)
    {
        (this.choice, this.sample, this.options) = (choice, sample, options);
        (start, columns) = (choice[Role.Start]!, choice[Role.Wait]!);
        var gap = Measure.OfEnd(sample, start, columns, wraps: false);
        HoldsMoments = AreMoments(gap);
        if (HoldsMoments) TakeMoments(gap);
        else TakeLengths(length);
        LengthStep = Math.Max(length.Grain, Rounding);
    }

    /// <summary>Whether the start is when the customer asked, and not when the use began.</summary>
    public bool StartIsArrival { get; private set; }

    public bool HoldsMoments { get; }

    /// <summary>Null if the waits are moments, or are written as times.</summary>
    public TimeUnit? Unit { get; private set; }

    /// <summary>The columns that give the arrival of one who never started; null if there are none, or the start does.</summary>
    public int[]? Arrivals { get; private set; }

    /// <summary>The ticks by which a length may be off for having had the wait taken from it.</summary>
    public long Rounding { get; private set; }

    /// <summary>The ticks to which the lengths of uses are known.</summary>
    public long LengthStep { get; }

    /// <summary>What the start was taken for, and why; null if the user said, or if it is a guess, which is a warning.</summary>
    public string? Inference { get; private set; }

    private string Meaning => $"{Name(start)} is taken as {(StartIsArrival ? "the arrival" : "the start of use, after the wait")}";

    // 8:05:10 is a time of day if it lies beside the start, and otherwise a length. So are the numbers of a trace.
    private bool AreMoments(Measure gap)
    {
        if (columns.Any(column => sample[column] == Holding.Dates)) return true;
        long[] distances = [.. gap.Values.OfType<long>().Select(Math.Abs).Order()];
        if (options.WaitUnit is not null || distances.Length == 0) return false;
        var asLength = Measure.OfLength(sample, columns, choice.Reader(start).Numbers?.Elapsed ?? TimeUnit.Second);
        return asLength.Usable == 0 ? columns.Any(sample.HasDates) : 4 * distances[distances.Length / 2] < asLength.Median;
    }

    private void TakeMoments(Measure gap)
    {
        if (options.WaitUnit is not null)
            choice.Notes.Add($"{options.Spell("wait_unit")} is not used, since {Name(columns)} holds moments.");
        double lean = gap.Values.Sum(value => (double)Math.Clamp(value ?? 0, -TimeSpan.TicksPerMinute, TimeSpan.TicksPerMinute));
        StartIsArrival = lean == 0 ? options.StartIsArrival ?? StartMeaning.OfHeading(sample, start) ?? false : lean > 0;
        string order = $"{Name(columns)} holds moments {(StartIsArrival ? "after" : "before")} {Name(start)}";
        if (options.StartIsArrival == !StartIsArrival) throw new LogException($"{order}, which {options.Spell("start_is")} contradicts");
        if (!StartIsArrival) Arrivals = Dated(columns);
        choice.Assumptions.Add(Inference = $"{order}. The wait is the time between them, and {Meaning}.");
    }

    private void TakeLengths(Measure length)
    {
        TimeUnit? named = options.WaitUnit
            ?? (columns.Select(column => sample.Headings[column].Unit).Distinct().ToArray() is [var shared] ? shared : null);
        StartMeaning In(TimeUnit? unit) => new(choice, sample, Measure.OfLength(sample, columns, unit), length);
        bool areNumbers = sample[columns[0]] != Holding.Times && sample[columns[0]] != Holding.Text;
        Unit = named ?? (areNumbers ? Array.Find(Units, unit => In(unit).OtherEnd is not null) ?? choice.DurationUnit : null);

        StartMeaning evidence = In(Unit);
        (bool IsArrival, string Reason)? found = evidence.Find();
        StartIsArrival = options.StartIsArrival ?? found?.IsArrival ?? false;
        if (!StartIsArrival && evidence.OtherEnd is { IsLater: false, Column: { } earlier }) Arrivals = Dated([earlier]);
        if (StartIsArrival && length.Role == Role.End) Rounding = Math.Max(length.Grain, evidence.Waits.Grain);
        if (length.Role == Role.Duration && evidence.LengthsHoldWaits)
        {
            choice.Notes.Add($"{Name(length.Columns)} is never less than the wait, as if it included that. It is taken as the length of " +
                "the use alone; if it is not, the model's uses are too long.");
        }

        if (options.StartIsArrival is not null) return;
        string other = $"If it is not, give {options.Spell("start_is", StartIsArrival ? Use : Arrival)}.";
        if (found is var (_, reason)) choice.Assumptions.Add(Inference = $"{Meaning}, since {reason}. {other}");
        else choice.Notes.Add($"{Meaning}, though neither its heading nor the first rows tell. {other}");
    }

    // A time of day takes the date of the start.
    private int[]? Dated(int[] moment) => moment is not [var only] || sample[only] != Holding.Times ? moment
        : start.Length == 2 ? [.. start.Where(sample.HasDates).Take(1), only]
        : null;

    private string Name(int[] some) => Words.Quote(choice.Heading(some));
}
