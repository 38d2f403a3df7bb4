using Rotable.Models;

namespace Rotable.Running;

/// <summary>The keys that every experiment file may have.</summary>
internal static class SharedKeys
{
    public static readonly Key<string>
        Name = new("name", Form.Text, "The title of the results") { Omitted = "the file's name" },
        Format = new("format", new Form(new NumberShape(Allowed.Whole(1, 1)), "1").ReadBy(value => value.Choice("1")),
            "The version of this format")
        { Omitted = "1" },
        TimeUnit = new("time_unit", Form.Choice("second", "minute", "hour", "day", "week", "month"),
            "It labels results, and is needed with a log. All rates and times share one unit")
        { Omitted = "none" };

    public static readonly Key
        Schema = new("$schema", Form.Text, "Where an editor finds the JSON Schema. Rotable does not open it") { Omitted = "none" },
        Run = new("run", Form.Map(RunKeys.All), "How to simulate") { Omitted = "automatic" },
        Sweep = new("sweep", SweepReader.Instance,
            "Repeats the experiment over a grid: each other key is a dotted path")
        { Omitted = "none" },
        Sample = new(
            "sample", Running.Sample.Written, "Repeats it over random instances: each other key is a dotted path")
        { Omitted = "none" },
        Expect = new("expect", Form.ListOf(Expectation.Written, least: 0), "Values that the results must show") { Omitted = "none" };

    public static Key<string> Model(IEnumerable<ModelType> models)
    {
        string[] names = [.. models.Select(model => model.Description.Name)];
        Form<string> form = Form.Choice(names).ReadBy(field => field.Choice(names, ". A model of your own needs --plugin"));
        return new("model", form, "The model, which decides the other keys");
    }

    public static IReadOnlyList<Key> All(IEnumerable<ModelType> models) =>
        [Model(models), Name, Format, TimeUnit, Run, Sweep, Sample, Expect, Schema];
}
