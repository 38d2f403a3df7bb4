using Rotable.Logs;
using Rotable.Models;
using Family = Rotable.Running.Variant<double, Rotable.Models.Distribution>;

namespace Rotable.Running;

/// <summary>A distribution: a number, or a map with a <c>type</c>.</summary>
internal static class DistributionForm
{
    private const string Example = "a distribution such as {type: exponential, mean: 1}";
    private static readonly Form<double> Positive = Form.Number(Allowed.Positive), Amount = Form.Number(Allowed.NonNegative);
    private static readonly Form<int> Count = Form.WholeNumber(0, int.MaxValue);

    private static readonly Key<double>
        Times = new("times", Positive, "A multiplier of every value") { Default = 1 },
        Mean = new("mean", Positive, ""),
        AnyMean = new("mean", Amount, ""),
        Sd = new("sd", Amount, ""),
        Probability = new("probability", Form.Number(Allowed.Probability), "");

    private static readonly Key<int>
        Trials = new("trials", Count, ""),
        Population = new("population", Count, ""),
        Successes = new("successes", Count, ""),
        Draws = new("draws", Count, "");

    private static readonly Key<double[]>
        Values = new("values", Form.List(Amount).Called("a list of numbers"), ""),
        Weights = new("weights", Form.List(Amount), "They need not sum to 1") { Omitted = "equal" };

    private static readonly Key<string>
        File = new("file", Form.Text.Called("the path of a CSV or xlsx file"), "Relative to the experiment file"),
        Column = new("column", Form.Text, "") { Omitted = "the only one" };

    public static readonly Family[] Types =
    [
        Of("exponential", "", Mean, Distribution.Exponential),
        Of("uniform", "Continuous", new("min", Amount, ""), new Key<double>("max", Amount, ""), Distribution.Uniform),
        Of("normal", "Truncated at zero: negative values are left out and the rest rescaled, which raises the mean. " +
            "A note gives the new mean when it matters", AnyMean, Sd, Distribution.Normal),
        Of("lognormal", "The mean and sd are of the variable itself, not of its logarithm", Mean, Sd, Distribution.Lognormal),
        Of("gamma", "", Mean, Sd, Distribution.Gamma),
        Of("weibull", "P(X > x) = exp(-(x / scale)^shape)", new("shape", Positive, ""), new Key<double>("scale", Positive, ""),
            Distribution.Weibull),
        Of("poisson", "The mean may be up to 1e9", AnyMean, Distribution.Poisson),
        Of("binomial", "", Probability, Trials, (chance, trials) => Distribution.Binomial(trials, chance)),
        new("hypergeometric", "", [Population, Successes, Draws], ReadHypergeometric),
        new("discrete", "", [Values, Weights], ReadDiscrete),
        new("empirical", "Each number in a column of a CSV or xlsx file, with equal chance", [File, Column], ReadEmpirical),
    ];

    public static Form<Distribution> Instance { get; } = new(
        new SharedShape("distribution", Form.OneOf(Amount, Form.Typed(Types, [Times])).Shape), $"a number or {Example}", Read);

    private static Distribution? Read(Field field)
    {
        if (!field.IsMap) return field.Number(Allowed.NonNegative, Example) is >= 0 and var value ? Distribution.Constant(value) : null;
        Section map = field.Map()!;
        if (map.ReadType(Types) is not { } type) return null;
        double times = map.Read(Times);
        Distribution? law = type.Read(map, times);
        if (law is NormalDistribution { TruncatedShare: > 1e-6 } normal)
        {
            map.Note($"{field.Path} is a normal law truncated at zero, in solver and simulator alike: " +
                $"{Words.Percent(normal.TruncatedShare)} of it is cut off, which makes its mean {Words.Number(normal.Mean * times)}.");
        }

        return law is null || times == 1 ? law : map.Try(() => law.Times(times));
    }

    private static Distribution? ReadHypergeometric(Section map, double times)
    {
        (int population, int successes, int draws) = (map.Read(Population), map.Read(Successes), map.Read(Draws));
        return map.Build(() => Distribution.Hypergeometric(population, successes, draws));
    }

    private static Distribution? ReadDiscrete(Section map, double times)
    {
        double[] values = map.Read(Values)!, weights = map.Read(Weights) ?? [.. values.Select(_ => 1.0)];
        return map.Build(() => Distribution.Discrete(values, weights));
    }

    private static Distribution? ReadEmpirical(Section map, double times)
    {
        (Field? file, string? column) = (map.Get(File), map.Read(Column));
        Observed? observed = map.Build(() => file!.ReadFile($"column {column}", path =>
        {
            List<string> notes = [];
            return new Observed(Distribution.Empirical(DataFile.ReadColumn(path, column, notes)), notes);
        }));
        map.Context.Notes.AddRange(observed?.Notes ?? []);
        return observed?.Law;
    }

    private static Family Of(string name, string meaning, Key<double> key, Func<double, Distribution> make) =>
        new(name, meaning, [key], (map, _) => map.Read(key) is var value ? map.Build(() => make(value)) : null);

    private static Family Of<T>(string name, string meaning, Key<double> first, Key<T> second, Func<double, T, Distribution> make)
        where T : struct => new(name, meaning, [first, second], (map, _) =>
            (map.Read(first), map.Read(second)) is var (a, b) ? map.Build(() => make(a, b)) : null);

    private sealed record Observed(Distribution Law, IReadOnlyList<string> Notes);
}
