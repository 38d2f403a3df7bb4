using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A fee or a number of units: one number, or a profile that repeats.</summary>
internal static class ProfileForm
{
    private const string Example = "a profile such as {values: [2, 5, 0], step: 8}";
    private static readonly Form<double> Amount = Form.Number(Allowed.NonNegative), Length = Form.Number(Allowed.Positive);

    private static readonly Key<double[]>
        Values = new("values", Form.List(Amount).Called("a list of numbers, one a piece"), "The value of each piece"),
        Lengths = new("lengths", Form.List(Length), "The length of each piece") { Omitted = "all `step`" };

    private static readonly Key<double>
        Step = new("step", Length, "One length for all pieces")
        {
            Default = 1,
            NotWith = ("lengths", "cannot stand beside 'lengths'; give one length for all pieces, or one for each"),
        },
        Times = new("times", Amount, "A multiplier of all the values") { Default = 1 };

    private static readonly Form Pieces = Form.Map(Values, Step, Lengths, Times);

    /// <param name="allowed">What a single number may be.</param>
    public static Form<Profile> Of(Allowed allowed) =>
        Form.OneOf(Form.Number(allowed), Pieces).Called(allowed.ToString()).ReadBy(field => Read(field, allowed));

    private static Profile? Read(Field field, Allowed allowed)
    {
        if (!field.IsMap) return field.Number(allowed, field.IsList ? Example : null) is >= 0 and var one ? new Profile([one], [1]) : null;
        Section map = field.Map()!;
        (double[] values, double[]? lengths) = (map.Read(Values)!, map.Read(Lengths));
        (double step, double times) = (map.Read(Step), map.Read(Times));
        return map.Build(() => new Profile(values.Select(value => value * times), lengths ?? values.Select(_ => step)));
    }
}
