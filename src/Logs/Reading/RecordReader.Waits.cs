namespace Rotable.Logs;

// The rows that had no use: which of them gave up, and why the others are skipped.
internal sealed partial class RecordReader
{
    // The column that says when the use began.
    private string UseHeading => choice.Source.Header[choice[waits is { StartIsArrival: true } ? Role.Wait : Role.Start]![^1]];

    // One who waited and then had no use gave up. A length that is only missing may be that of a use under way.
    private bool IsLost(Timing timing, long? length)
    {
        if (waits is null || !(timing.Waited > 0)) return isLost(row, length > 0);
        if (isLost(row, length > waits.Rounding)) return true;
        bool hadNoUse = !timing.HasStarted || (length is { } known
            ? log.ShortLengths.MeansNoUse(known, waits) || (ShortLengths.IsNear(known, waits) && neverRan(row))
            : neverRan(row));
        return log.Lost.InfersGivingUp(hadNoUse);
    }

    // Rows outside the period count too, so that a replay of any period reads them as the fit did.
    private void SeeLength(Timing timing, long length)
    {
        if (waits is null || !log.Options.RecognisesUnserved || (ShortLengths.IsNear(length, waits) && neverRan(row))) return;
        log.ShortLengths.See(length, timing.Waited > 0, waits);
    }

    private Skip WithoutUse(Timing timing, long? length, bool isOpen)
    {
        if (!timing.HasStarted)
        {
            // One who left without waiting says nothing of patience.
            if (timing.Waited is null or > 0) log.Lost.NeverStarted = (log.Lost.NeverStarted.Rows + 1, UseHeading);
            return Skip.NoStartOfUse;
        }

        bool isShortUse = waits is not null && log.Options.RecognisesUnserved && length is { } known && ShortLengths.IsNear(known, waits);
        if (timing.Waited > 0 && !isShortUse) log.Lost.WaitedAndSkipped++;
        return isOpen ? Skip.NoEnd : length switch { null => Skip.UnreadableEnd, 0 => Skip.ZeroLength, _ => Skip.NegativeLength };
    }
}
