using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>A venture's demand: any distribution, or a normal law that may be negative.</summary>
internal static class VentureDemandForm
{
    private static readonly Key<double>
        Mean = new("mean", Form.Number(Allowed.Positive), ""),
        Sd = new("sd", Form.Number(Allowed.Positive), "");

    private static readonly Variant<Field, Distribution> Untruncated = new(
        "untruncated-normal",
        "The normal law with its negative values, which count against revenue. A note says by how much, when it matters",
        [Mean, Sd],
        (map, _) => (map.Read(Mean), map.Read(Sd)) is var (mean, sd) ? map.Build(() => new UntruncatedNormal(mean, sd)) : null);

    public static Form<Distribution> Instance { get; } =
        Form.OneOf(Form.Distribution, Form.Typed([Untruncated])).Called(Form.Distribution.What).ReadBy(Read);

    private static Distribution? Read(Field field)
    {
        if (field.IsMap && field.Map() is { } map)
        {
            if (map.ReadType([.. Form.DistributionTypes, Untruncated]) is not { } type) return null;
            if (type == Untruncated) return Untruncated.Read(map, field);
        }

        return field.Read(Form.Distribution);
    }
}
