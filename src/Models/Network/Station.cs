namespace Rotable.Models;

/// <summary>A place where riders take and leave vehicles.</summary>
public sealed class Station
{
    /// <param name="name">Its name in results and messages.</param>
    /// <param name="rate">The riders who come to it in a unit of time, which may be none.</param>
    /// <param name="docks">The most vehicles that it holds; null for no limit.</param>
    public Station(string name, RateProfile rate, int? docks = null)
    {
        Require.That(!string.IsNullOrWhiteSpace(name), nameof(name), "must not be empty");
        (Name, Rate) = (name, rate);
        Docks = docks is { } most ? Require.Between(most, 1, Network.MostVehicles, nameof(docks)) : null;
    }

    /// <summary>Its name in results and messages.</summary>
    public string Name { get; }

    /// <summary>The Poisson rate of riders. One who finds no vehicle is lost.</summary>
    public RateProfile Rate { get; }

    /// <summary>The most vehicles that it holds; null for no limit.</summary>
    public int? Docks { get; }

    /// <summary>
    /// A multiplier, above 0, of the share of every station's riders who set off for it, by their time of starting; null for 1 throughout.
    /// The shares are rescaled to add up to 1.
    /// </summary>
    public RateProfile? Attraction
    {
        get;
        init
        {
            Require.That(value?.Rates.All(weight => weight is >= 1e-9 and <= 1e9) != false,
                "attraction", "must be from 1e-9 to 1e9 at all times");
            field = value;
        }
    }

    /// <summary>Its name, rate and docks in words.</summary>
    public override string ToString() => $"{Name}: rate {Rate}{(Docks is { } docks ? $", {Words.Count(docks, "dock")}" : "")}";

    /// <summary>Its name in a sentence, where a bare number would read as a count.</summary>
    internal string Label => LabelOf(Name);

    internal bool HasRiders => Rate.Mean > 0;

    internal int Capacity => Docks ?? int.MaxValue;

    internal static string LabelOf(string name) => name.All(char.IsAsciiDigit) ? $"station {name}" : name;
}
