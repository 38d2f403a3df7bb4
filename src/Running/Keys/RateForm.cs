using Rotable.Models;

namespace Rotable.Running;

/// <summary>An arrival rate: a number, or a profile that repeats.</summary>
internal static class RateForm
{
    private const string Profile = "a profile such as {rates: [2, 5, 0], step: 8}";
    private static readonly Form<double> Amount = Form.Number(Allowed.NonNegative), Length = Form.Number(Allowed.Positive);

    private static readonly Key<double[]>
        Rates = new("rates", Form.List(Amount).Called("a list of rates, one a piece"), "The rate of each piece. One of 0 keeps its length"),
        Lengths = new("lengths", Form.List(Length), "The length of each piece") { Omitted = "all `step`" };

    private static readonly Key<double>
        Step = new("step", Length, "One length for all pieces")
        {
            Default = 1,
            NotWith = ("lengths", "cannot stand beside 'lengths'; give one length for all pieces, or one for each"),
        },
        Times = new("times", Amount, "A multiplier of all the rates") { Default = 1 };

    public static Form<RateProfile> Instance { get; } =
        new(new SharedShape("rate", Form.OneOf(Amount, Form.Map(Rates, Step, Lengths, Times)).Shape), $"a number or {Profile}", Read);

    private static RateProfile? Read(Field field)
    {
        if (!field.IsMap) return field.Number(Allowed.NonNegative, Profile) is >= 0 and var rate ? new RateProfile(rate) : null;
        Section map = field.Map()!;
        (double[] rates, double[]? lengths, double step, double times) =
            (map.Read(Rates)!, map.Read(Lengths), map.Read(Step), map.Read(Times));
        return map.Build(() => new RateProfile(rates.Select(piece => piece * times), lengths ?? rates.Select(_ => step)));
    }
}
