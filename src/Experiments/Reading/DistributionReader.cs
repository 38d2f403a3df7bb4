using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads a distribution: a number, or a map with a <c>type</c>.</summary>
internal static class DistributionReader
{
    public const string What = "a number or a distribution such as {type: exponential, mean: 1}";

    private static readonly Dictionary<string, Func<Section, Distribution?>> Readers = new()
    {
        ["exponential"] = map => Make(map, map.Number("mean", Allowed.Positive), Distribution.Exponential),
        ["uniform"] = map =>
            Make(map, map.Number("min", Allowed.NonNegative), map.Number("max", Allowed.NonNegative), Distribution.Uniform),
        ["normal"] = map => Make(map, map.Number("mean", Allowed.NonNegative), map.Number("sd", Allowed.NonNegative), Distribution.Normal),
        ["lognormal"] = map =>
            Make(map, map.Number("mean", Allowed.Positive), map.Number("sd", Allowed.NonNegative), Distribution.Lognormal),
        ["gamma"] = map => Make(map, map.Number("mean", Allowed.Positive), map.Number("sd", Allowed.NonNegative), Distribution.Gamma),
        ["weibull"] = map => Make(map, map.Number("shape", Allowed.Positive), map.Number("scale", Allowed.Positive), Distribution.Weibull),
        ["poisson"] = map => Make(map, map.Number("mean", Allowed.NonNegative), Distribution.Poisson),
        ["binomial"] = map => Make(map, Count(map, "trials"), map.Number("probability", Allowed.Probability), Distribution.Binomial),
        ["hypergeometric"] = ReadHypergeometric,
        ["discrete"] = ReadDiscrete,
        ["empirical"] = ReadEmpirical,
    };

    public static IReadOnlyCollection<string> Types => Readers.Keys;

    public static Distribution? Law(this Section map, string key) => map.Required(key, What)?.Law();

    public static Distribution? Law(this Field field)
    {
        if (!field.IsMap)
        {
            double value = field.Number(Allowed.NonNegative, "a distribution such as {type: exponential, mean: 1}");
            return value >= 0 ? Distribution.Constant(value) : null;
        }


        Section map = field.Map()!;
        if (map.Kind("type", Types) is not { } type) return null;
        double times = map.Number("times", Allowed.Positive, 1);
        Distribution? law = Readers[type](map);
        if (law is NormalDistribution { TruncatedShare: > 1e-6 } normal)
        {
            field.Context.Notes.Add($"{field.Path} is a normal law truncated at zero, in solver and simulator alike: " +
                $"{Words.Percent(normal.TruncatedShare)} of it is cut off, which makes its mean {Words.Number(normal.Mean * times)}.");
        }

        return law is null || times == 1 ? law : map.Try(() => law.Times(times));
    }

    private static Distribution? ReadHypergeometric(Section map)
    {
        (int population, int successes, int draws) = (Count(map, "population"), Count(map, "successes"), Count(map, "draws"));
        return map.Build(() => Distribution.Hypergeometric(population, successes, draws));
    }

    private static Distribution? ReadDiscrete(Section map)
    {
        double[] values = map.Required("values", "a list of numbers")?.Numbers(Allowed.NonNegative) ?? [];
        double[] weights = map.Optional("weights")?.Numbers(Allowed.NonNegative) ?? [.. values.Select(_ => 1.0)];
        return map.Build(() => Distribution.Discrete(values, weights));
    }

    private static Distribution? ReadEmpirical(Section map)
    {
        Field? file = map.Required("file", "the path of a CSV or xlsx file");
        string? column = map.Optional("column")?.Text();
        Observed? observed = map.Build(() => map.Context.Files.Load(file!, $"column {column}", path =>
        {
            List<string> notes = [];
            return new Observed(Distribution.Empirical(DataFile.ReadColumn(path, column, notes)), notes);
        }));
        map.Context.Notes.AddRange(observed?.Notes ?? []);
        return observed?.Law;
    }

    private static int Count(Section map, string key) => map.Integer(key, 0, int.MaxValue);

    private static Distribution? Make(Section map, double only, Func<double, Distribution> make) => map.Build(() => make(only));

    private static Distribution? Make<T>(Section map, T first, double second, Func<T, double, Distribution> make) =>
        map.Build(() => make(first, second));

    private sealed record Observed(Distribution Law, IReadOnlyList<string> Notes);
}
