namespace Rotable.Logs;

/// <summary>
/// The classes of a pool's model. A class of a model has one number of units that it needs, so a class of the log is split by its
/// requests' needs. Where those take many values, neighbours share a band, whose mean keeps the load.
/// </summary>
internal sealed class PoolClasses
{
    public const int Most = 200;

    private const int MostBands = 16;

    private readonly Log log;
    private readonly Groups groups;
    private readonly Dictionary<(int Group, int Needs), int> indices = [];
    private readonly List<string> names = [];
    private readonly List<int> needs = [];

    public PoolClasses(Log log)
    {
        (this.log, groups) = (log, new Groups(log, Most));
        Dictionary<(int Group, int Needs), Band> alike = [];
        for (int i = 0; i < log.Needs?.Count; i++)
        {
            (int Group, int Needs) key = (groups.Of(log.Groups, i), log.Needs[i]);
            var one = new Band(key.Needs, key.Needs, 1, log.Lengths[i], (double)key.Needs * log.Lengths[i]);
            alike[key] = alike.TryGetValue(key, out Band sofar) ? sofar.Join(one) : one;
        }

        ILookup<int, Band> byGroup = alike.OrderBy(pair => pair.Key).ToLookup(pair => pair.Key.Group, pair => pair.Value);
        foreach ((int group, string name) in groups.Names.Index())
        {
            List<Band> bands = Joined([.. byGroup[group]], Math.Min(MostBands, Most / groups.Names.Count));
            foreach (Band value in byGroup[group])
                indices[(group, value.Least)] = names.Count + bands.FindIndex(band => value.Least <= band.Most);
            HasBands |= bands.Exists(band => band.Least < band.Most);
            string Name(Band band) => new NeedsBand(log.Groups is null ? "" : name, band.Least, band.Most).Name;
            names.AddRange(bands.Count > 1 ? bands.Select(Name) : [name]);
            needs.AddRange(bands.Select(band => (int)Math.Round(band.Mean)).DefaultIfEmpty(1));
        }
    }

    public IReadOnlyList<string> Names => names;

    /// <summary>The units that each class takes together.</summary>
    public IReadOnlyList<int> Needs => needs;

    /// <summary>Whether some class stands for requests of different needs.</summary>
    public bool HasBands { get; }

    /// <summary>How many of the log's classes are merged, as the rarest.</summary>
    public int Merged => groups.Merged;

    public int Of(int record) =>
        log.Needs is null ? groups.Of(log.Groups, record) : indices[(groups.Of(log.Groups, record), log.Needs[record])];

    // Ward's method on the logarithm of the needs. A value weighs its share of the requests plus its share of the load.
    private static List<Band> Joined(List<Band> bands, int most)
    {
        (double count, double load) = (bands.Sum(band => band.Count), bands.Sum(band => band.Load));
        double Weight(Band band) => (band.Count / count) + (band.Load / load);
        double Cost(Band one, Band next) => Math.Pow(Math.Log(next.Mean / one.Mean), 2) / ((1 / Weight(one)) + (1 / Weight(next)));
        static Band Whole(IEnumerable<Band> near) => near.Aggregate((one, next) => one.Join(next));

        // That takes quadratic time, so values within 1% of each other are joined first.
        if (bands.Count > most) bands = [.. bands.GroupBy(band => (int)(100 * Math.Log(band.Least))).Select(Whole)];
        while (bands.Count > most)
        {
            int at = Enumerable.Range(0, bands.Count - 1).MinBy(i => Cost(bands[i], bands[i + 1]));
            bands[at] = bands[at].Join(bands[at + 1]);
            bands.RemoveAt(at + 1);
        }

        return bands;
    }

    private readonly record struct Band(int Least, int Most, int Count, double Time, double Load)
    {
        public double Mean => Load / Time;

        public Band Join(Band next) => new(Least, next.Most, Count + next.Count, Time + next.Time, Load + next.Load);
    }
}
