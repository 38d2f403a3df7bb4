namespace Rotable.Logs;

/// <summary>A count for each day, by its number. It is added to for every row of a log, for which a dictionary is too slow.</summary>
internal sealed class DayCounts
{
    private const int PageDays = 1024;

    private readonly int[]?[] pages = new int[(DateOnly.MaxValue.DayNumber / PageDays) + 1][];

    /// <summary>The days that have a count, in order.</summary>
    public IEnumerable<(int Day, int Count)> All => pages
        .SelectMany((counts, page) => (counts ?? []).Select((count, day) => (Day: (page * PageDays) + day, Count: count)))
        .Where(day => day.Count > 0);

    public void Add(int day) => (pages[day / PageDays] ??= new int[PageDays])[day % PageDays]++;
}
