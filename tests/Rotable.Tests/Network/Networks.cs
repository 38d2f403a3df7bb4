using System.Globalization;
using CsCheck;
using Rotable.Models;

namespace Rotable.Tests;

/// <summary>Networks that several tests use.</summary>
internal static class Networks
{
    public const string Free = "no-rebalancing";

    /// <summary>Figure 6 of Benjaafar et al.: station-2 gets two vehicles for every three riders.</summary>
    public const string Lopsided = """
        model: network
        vehicles: 100
        stations: [{rate: 50}, {rate: 50}]
        routing: [[0.6, 0.4], [0.6, 0.4]]
        trip: {type: exponential, mean: 1}
        """;

    public const string Alike = """
        model: network
        vehicles: 250
        stations: 10
        rate: 200
        trip: {type: lognormal, mean: 1, sd: 1.5}
        """;

    public static Station[] Stations(double[] rates, int? docks = null) =>
        [.. rates.Select((rate, i) => new Station($"s{i}", rate, docks))];

    /// <summary>Draws the same instances in every run.</summary>
    public static IEnumerable<T> Draw<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2024);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out Size _))];
    }

    /// <summary>Networks with sparse routing and a law for each pair. A ring keeps them in one piece.</summary>
    public static Gen<Network> Random(int mostStations, int mostVehicles) =>
        from count in Gen.Int[1, mostStations]
        from rates in Between(0.5, 5).Array[count]
        from weights in Gen.Int[-2, 3].Array[count].Array[count]
        from trips in Between(0.2, 2).Select(Gen.Int[0, 3], Law).Array[count].Array[count]
        from vehicles in Gen.Int[1, mostVehicles]
        select new Network(Stations(rates), [.. weights.Select((row, i) => Shares(row, (i + 1) % count))], trips, vehicles);

    public static Gen<double> Between(double low, double high) => Gen.Int[0, 10_000].Select(step => low + ((high - low) * step / 10_000));

    public static string Edit(string path, double value) => $"{path}={value.ToString(CultureInfo.InvariantCulture)}";

    private static double[] Shares(int[] weights, int next)
    {
        double[] row = [.. weights.Select((weight, to) => (double)Math.Max(to == next ? 1 : 0, weight))];
        return [.. row.Select(weight => weight / row.Sum())];
    }

    private static Distribution Law(double mean, int kind) => kind switch
    {
        0 => mean,
        1 => Distribution.Exponential(mean),
        2 => Distribution.Uniform(0, 2 * mean),
        _ => Distribution.Lognormal(mean, mean),
    };
}
