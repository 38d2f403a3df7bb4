using System.Reflection;
using Rotable.Cli;
using Rotable.Experiments;

namespace Rotable.Tests;

public sealed class MemoryTests : IDisposable
{
    // With much less, the runtime itself can crash.
    private const string Limit = "DOTNET_GCHeapHardLimit=0x2000000", Named = "out of memory; this process may use 32 MB";

    private const string ThreeClasses = """
        model: pool
        units: 200
        classes:
        - {name: a, rate: 40, fee: 1, duration: {type: exponential, mean: 1}}
        - {name: b, rate: 15, fee: 2, duration: {type: exponential, mean: 2}}
        - {name: c, rate: 10, fee: 4, duration: {type: exponential, mean: 3}}
        policies: [optimal-admission]

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [UnixFact]
    public void A_model_that_does_not_fit_is_not_called_a_fault()
    {
        Outcome outcome = Child.RotableAfter(Limit, "solve", scratch.Write("a.yaml", ThreeClasses), "--out", scratch.PathOf("out"));

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains($"{Named}. Make the model smaller", outcome.Error);
    }

    [UnixFact]
    public void A_point_that_does_not_fit_fails_alone()
    {
        string file = scratch.Write("a.yaml", ThreeClasses + "sweep: {units: [200, 2]}");

        Outcome outcome = Child.RotableAfter(Limit, "solve", file, "--out", scratch.PathOf("out"), "--threads", "1");

        Assert.Equal((1, 1), (outcome.ExitCode, scratch.Json("out").GetProperty("failed_points").GetInt32()));
        Assert.Contains(Named, outcome.Error);
    }

    [UnixFact]
    public void A_log_that_does_not_fit_gets_advice_for_logs()
    {
        string log = scratch.Write("log.csv", "start,minutes\n" + string.Concat(Enumerable.Repeat("2024-01-01 08:00,5\n", 2_000_000)));

        Outcome outcome = Child.RotableAfter(Limit, "fit", log);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains($"{Named}. Fit fewer files", outcome.Error);
    }

    [Fact]
    public void It_is_found_however_it_is_wrapped()
    {
        var shortage = new InsufficientMemoryException();
        Exception[] wrapped =
        [
            new AggregateException(new InvalidOperationException(), new AggregateException(shortage)),
            new TargetInvocationException(shortage),
            new InputException(Sim.PolicyException.Threw(shortage), new Problem("a.yaml", 1, "policies", "threw")),
        ];

        Assert.All(wrapped, error =>
        {
            using var text = new StringWriter();
            Assert.Equal(2, Failures.Guard(new Terminal(Stream.Null, text), () => throw error));
            Assert.StartsWith("error: out of memory", text.ToString());
        });
    }
}
