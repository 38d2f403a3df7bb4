namespace Rotable.Reports;

/// <summary>Places on the globe as kilometres east and north of their middle, by the equirectangular projection.</summary>
internal sealed class Ground
{
    private const double KilometresPerDegree = 111.2;

    // A depot in another town, or a place at (0, 0), would shrink the rest to a dot.
    private const double Most = 0.9, StrayFactor = 5;
    private const int FewestForStrays = 5;

    public Ground(IReadOnlyList<MapLocation> locations)
    {
        if (locations.Count == 0) return;
        double latitude = Quantile(locations.Select(each => each.Latitude), 0.5);
        double longitude = Quantile(locations.Select(each => each.Longitude), 0.5);
        double perDegreeEast = KilometresPerDegree * Math.Cos(double.DegreesToRadians(latitude));

        // The remainder takes the short way round, across the date line.
        Place[] all = [.. locations.Select(each => new Place(
            each, Math.IEEERemainder(each.Longitude - longitude, 360) * perDegreeEast, (each.Latitude - latitude) * KilometresPerDegree))];
        double usual = Quantile(all.Select(place => place.Distance), Most);
        double reach = all.Length < FewestForStrays || usual == 0 ? double.PositiveInfinity : StrayFactor * usual;
        Places = [.. all.Where(place => place.Distance <= reach)];
        Strays = [.. all.Where(place => place.Distance > reach).Select(place => place.Location.Subject)];
    }

    public IReadOnlyList<Place> Places { get; } = [];

    /// <summary>The subjects that are too far from the rest to share a map with them.</summary>
    public IReadOnlyList<string> Strays { get; } = [];

    private static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Order()];
        return sorted[(int)(share * (sorted.Length - 1))];
    }

    internal sealed record Place(MapLocation Location, double East, double North)
    {
        public double Distance => double.Hypot(East, North);
    }
}
