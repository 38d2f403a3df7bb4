using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Says what the dates of one table showed once all were read.</summary>
internal static class DateNotes
{
    /// <exception cref="LogException">Days and months are swapped in too many rows, and not in a way that can be undone.</exception>
    public static void Add(ColumnChoice choice, DateOrders orders, Log log, int rows)
    {
        LogOptions options = log.Options;
        string asWritten = $"give {options.Spell("date_order", LogOptions.Key(orders.Settled ?? DateOrder.Ymd))} to take them as written";
        if (orders.AssumesYearFirst)
        {
            choice.Notes.Add("The dates are taken to start with their year, as any other order scatters them over many years. " +
                $"For another, give {options.Spell("date_order")}.");
        }

        if (!orders.AreAsGiven && orders.Days.MayBeOneMonth())
        {
            string remedy = orders.Settled is null
                ? $"To swap them back, give {options.Spell("date_order", "dmy")};"
                : "Export the dates again without a spreadsheet,";
            string question = "start is after the 12th of a month, and with day and month exchanged the days would run together. " +
                $"A spreadsheet may have swapped the two. {remedy} or {asWritten}";
            if (orders.Days.HasTimes) throw new LogException($"no {question}");
            choice.Notes.Add($"No {question}.");
        }
        else if (!orders.AreAsGiven && orders.Days.Doubt(out bool isGrave) is { } doubt)
        {
            if (isGrave) throw new LogException($"{doubt}. Export the dates again without a spreadsheet, or {asWritten}");
            choice.Notes.Add($"{doubt}. If the dates are right, {asWritten}.");
        }

        if (orders.Repairs != SwappedDates.None)
        {
            string which = orders.Repairs == SwappedDates.Both || choice[Role.End] is null
                ? ""
                : $" of the {LogOptions.Key(orders.Repairs)}";
            choice.Notes.Add($"Day and month are swapped in the dates{which} on days 1 to 12, as when a spreadsheet takes 03/09 for " +
                "9 March: as written those days are scattered over the year, or uses end before they start. They are swapped back; " +
                $"{asWritten}.");
        }

        string zone = $"when the clocks go back; {options.Spell("time_zone")} allows for that.";
        if (orders.SlightlyBackward > 0 && !log.Clock.KnowsClockChanges && choice[Role.End] is not null)
            choice.Notes.Add($"A use can seem to end before it starts {zone}");
        if (orders.NearlyADay > 0 && orders.NearlyADay < Math.Max(2, 0.02 * rows) && choice[Role.End] is not null)
        {
            choice.Notes.Add($"In {Words.Count(orders.NearlyADay, "row")} the end's time is just before the start's, and is taken to be " +
                "on the next day." + (log.Clock.KnowsClockChanges ? "" : $" That also happens {zone}"));
        }
    }
}
