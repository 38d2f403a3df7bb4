using System.Reflection;
using System.Text.Json;

namespace Rotable.Tests;

/// <summary>Code that was compiled against version 1.0.0 works without being compiled again.</summary>
public class FirstReleaseTests
{
    private const string Pool = "model: pool\nunits: 3\nclasses: [{rate: 2, fee: 1, duration: {type: exponential, mean: 1}}]\n";
    private static readonly string Plugin =
        Path.Combine(Scratch.Repository, "tests/Rotable.Tests/Fixtures/format-1/plugin/FirstRelease.dll");

    // Erlang's formula for a load of 2: B(2) = 0.4. With every other request refused, one in two is.
    [Theory]
    [InlineData(Pool + "policies: [keep-one-free]", "profit", 2 * (1 - 0.4))]
    [InlineData("{model: pool, units: 99, classes: [{rate: 2, fee: 1, duration: 1}], policies: [every-other]}", "rejection", 0.5)]
    [InlineData("{model: network, stations: 1, rate: 2, trip: 1, vehicles: 2, policies: [{type: idle-van, period: 5}]}", "availability",
        0.6)]
    [InlineData("{model: inventory, periods: 3, fixed_cost: 5, holding_cost: 1, backlog_cost: 4, demand: 2, " +
        "policies: [{type: order-the-same, amount: 2}]}", "cost", 15)]
    public void Its_policies_load_as_a_plug_in(string yaml, string metric, double expected)
    {
        using var scratch = new Scratch();
        Outcome outcome =
            Scratch.Rotable("run", scratch.Write("old.yaml", yaml), "--plugin", Plugin, "--json", "--out", scratch.PathOf("out"));

        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        JsonElement row = JsonDocument.Parse(outcome.Output).RootElement.GetProperty("results").EnumerateArray()
            .First(each => each.GetProperty("metric").GetString() == metric);
        Assert.Equal(expected, row.GetProperty("estimate").GetDouble(), 0.01 * expected);
    }

    [Theory]
    [InlineData(Pool + "policies: [keep-one-free, complete-sharing]", "keep-one-free 1.2000 behind complete-sharing, 0 tables")]
    [InlineData(Pool + "unit: 4", "4 unit")]
    public void It_finds_the_types_that_have_moved(string yaml, string expected)
    {
        Assembly old = Assembly.LoadFrom(Plugin);
        Assert.Equal(new Version(1, 0, 0, 0), old.GetReferencedAssemblies().Single(name => name.Name == "Rotable.Experiments").Version);
        Assert.Equal(expected, old.GetType("FirstRelease.Caller")!.GetMethod("Call")!.Invoke(null, [yaml]));
    }
}
