using Rotable.Models;

namespace Rotable.Running;

/// <summary>A rate, a fee or a number of units: one number, or a profile that repeats.</summary>
internal sealed class ProfileForm
{
    private static readonly Form<double> Amount = Form.Number(Allowed.NonNegative), Length = Form.Number(Allowed.Positive);

    private static readonly Key<double[]> Lengths =
        new("lengths", Form.List(Length), "The length of each piece") { Omitted = "all `step`" };

    private static readonly Key<double> Step = new("step", Length, "One length for all pieces")
    {
        Default = 1,
        NotWith = ("lengths", "cannot stand beside 'lengths'; give one length for all pieces, or one for each"),
    };

    private static readonly ProfileForm
        Rates = new("rates", "a list of rates, one a piece", "The rate of each piece. One of 0 keeps its length"),
        Values = new("values", "a list of numbers, one a piece", "The value of each piece");

    private readonly Key<double[]> pieces;
    private readonly Key<double> times;
    private readonly Form map;
    private readonly string example;

    private ProfileForm(string key, string what, string meaning)
    {
        pieces = new(key, Form.List(Amount).Called(what), meaning);
        times = new("times", Amount, $"A multiplier of all the {key}") { Default = 1 };
        (map, example) = (Form.Map(pieces, Step, Lengths, times), $"a profile such as {{{key}: [2, 5, 0], step: 8}}");
    }

    public static Form<RateProfile> Rate { get; } =
        new(new SharedShape("rate", Form.OneOf(Amount, Rates.map).Shape), $"a number or {Rates.example}", field =>
            Rates.Read(field, Allowed.NonNegative, Rates.example, (rates, lengths) => new RateProfile(rates, lengths)));

    public static Form<Profile> Of(Allowed allowed) => Form.OneOf(Form.Number(allowed), Values.map).Called(allowed.ToString()).ReadBy(
        field => Values.Read(field, allowed, field.IsList ? Values.example : null, (values, lengths) => new Profile(values, lengths)));

    private T? Read<T>(Field field, Allowed allowed, string? otherwise, Func<IEnumerable<double>, IEnumerable<double>, T> make)
        where T : class
    {
        if (!field.IsMap) return field.Number(allowed, otherwise) is >= 0 and var one ? make([one], [1]) : null;
        Section section = field.Map()!;
        (double[] values, double[]? lengths) = (section.Read(pieces)!, section.Read(Lengths));
        (double step, double factor) = (section.Read(Step), section.Read(times));
        return section.Build(() => make(values.Select(value => value * factor), lengths ?? values.Select(_ => step)));
    }
}
