using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads an arrival rate: a number, or a repeating profile <c>{rates, step}</c> or <c>{rates, lengths}</c>.</summary>
internal static class RateReader
{
    private const string Profile = "a profile such as {rates: [2, 5, 0], step: 8}";

    public static RateProfile? Rate(this Section map, string key) => map.Required(key, $"a number or {Profile}")?.Rate();

    public static RateProfile? Rate(this Field field)
    {
        if (!field.IsMap) return field.Number(Allowed.NonNegative, Profile) is >= 0 and var rate ? new RateProfile(rate) : null;

        Section map = field.Map()!;
        double[] rates = map.Required("rates", "a list of rates, one a piece")?.Numbers(Allowed.NonNegative) ?? [];
        double[]? lengths = map.Optional("lengths")?.Numbers(Allowed.Positive);
        double step = map.Number("step", Allowed.Positive, 1), times = map.Number("times", Allowed.NonNegative, 1);
        if (lengths is not null && map.Has("step"))
            map.Reject("step", "cannot stand beside 'lengths'; give one length for all pieces, or one for each");
        return map.Build(() => new RateProfile(rates.Select(piece => piece * times), lengths ?? rates.Select(_ => step)));
    }
}
