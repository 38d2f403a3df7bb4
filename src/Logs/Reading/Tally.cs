using Rotable.Models;

namespace Rotable.Logs;

/// <summary>Why a row is left out. The names are the keys of <c>skipped</c>; up to a repeated header, the row is not wanted.</summary>
internal enum Skip
{
    Filtered,
    OutsidePeriod,
    Stray,
    JobStep,
    Total,
    RepeatedHeader,
    TooManyCells,
    NoStart,
    UnreadableStart,
    NoStartOfUse,
    NoEnd,
    UnreadableEnd,
    ZeroLength,
    NegativeLength,
    NoStation,
    NoQuantity,
    NoNeeds,
    Cancelled,
}

/// <summary>What is made good in a row that is used.</summary>
internal enum Mend
{
    NoLead,
    NegativeLead,
    NoFee,
    NegativeFee,
    NoWait,
    NegativeWait,
    NoPatience,
    Capped,
}

/// <summary>Counts rows by reason, and remembers where the first of each stands.</summary>
internal sealed class Tally<T>
    where T : struct, Enum
{
    private readonly SortedDictionary<T, Entry> entries = [];

    public int Total => entries.Values.Sum(entry => entry.Count);

    public IEnumerable<Entry> Entries => entries.Values;

    public int this[T reason] => entries.GetValueOrDefault(reason)?.Count ?? 0;

    /// <summary>
    /// Counts a row; true if it is the first, whose <see cref="Entry.Place"/> the caller should then <see cref="Locate"/>.
    /// </summary>
    public bool Add(T reason)
    {
        if (!entries.TryGetValue(reason, out Entry? entry)) entries[reason] = entry = new Entry(reason);
        return ++entry.Count == 1;
    }

    public void Locate(T reason, string place) => entries[reason].Place = place;

    internal sealed class Entry(T reason)
    {
        public T Reason => reason;

        public int Count { get; set; }

        public string Place { get; set; } = "";

        public override string ToString() => $"{Words.Count(Count, "row")} {Phrase}" + reason switch
        {
            Skip.Filtered or Skip.OutsidePeriod => "",
            Skip.Stray => $" ({Place})",
            Mend.Capped => $" {Place}: cut to that",
            _ => $" ({(Count > 1 ? "first at " : "")}{Place})",
        };

        private string Phrase => reason switch
        {
            Skip.Filtered => "not meeting the conditions",
            Skip.OutsidePeriod => "starting outside the period",
            Skip.Stray => "starting far from all the others",
            Mend.Capped => "lasting over",
            Skip.JobStep => "for a step of a job",
            Skip.Total => "adding up the others",
            Skip.RepeatedHeader => "repeating the header",
            Skip.TooManyCells => "with more cells than the header",
            Skip.NoStart => "with no start",
            Skip.UnreadableStart => "whose start is not a date",
            Skip.NoStartOfUse => "with an arrival and no start of use",
            Skip.NoEnd => "with no end",
            Skip.UnreadableEnd => "whose end or length cannot be read",
            Skip.ZeroLength => "of zero length",
            Skip.NegativeLength => "of negative length",
            Skip.NoStation => "without both stations",
            Skip.NoQuantity => "with a quantity that is missing, negative or no number of units",
            Skip.NoNeeds => "whose needs are missing or no whole number of units",
            Skip.Cancelled => "cancelled",
            Mend.NoWait => "with no readable wait: taken as served at once",
            Mend.NegativeWait => "with a wait below 0: taken as 0",
            Mend.NoPatience => "not served, and with no readable wait: left out of the estimate of patience, which is then too long",
            Mend.NoLead => "with no readable lead or booking time: taken as booked at the start",
            Mend.NegativeLead => "booked after the start: taken as booked at the start",
            Mend.NegativeFee => "with a fee below 0: taken to earn nothing",
            _ => "with no fee: given the mean fee of the class",
        };
    }
}
