using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>The keys that say what customers ask for and whether they come, in a class and in each of its seasons.</summary>
/// <param name="Requests">The joint law, if it is given.</param>
/// <param name="Duration">The duration, if it is given.</param>
/// <param name="Lead">The lead, if it is given.</param>
/// <param name="Cancellation">The chance of a cancellation, if it is given.</param>
/// <param name="NoShow">The chance of a no-show, if it is given.</param>
internal sealed record BookingKeys(Stay[]? Requests, Distribution? Duration, Distribution? Lead, double? Cancellation, double? NoShow)
{
    private static readonly Form<double> Chance = Form.Number(Allowed.Probability);
    private static readonly (string, string) NotWithRequests = ("requests", "cannot stand beside 'requests', which gives both");

    private static readonly Key<Distribution>
        DurationKey =
            new("duration", Form.Distribution, "How long a unit is held") { RequiredUnless = "requests", NotWith = NotWithRequests },
        LeadKey = new("lead", Form.Distribution, "The time from booking to start") { Omitted = "0", NotWith = NotWithRequests };

    private static readonly Key<double>
        Weight = new("weight", Form.Number(Allowed.NonNegative), "Its share of the requests, relative to the others") { Default = 1 },
        FeeFactor = new("fee_factor", Form.Number(Allowed.NonNegative),
            "With `seasons`: what it pays, relative to the others. The season's mean fee stays")
        {
            Default = 1,
        },
        CancellationKey =
            new("cancellation", Chance, "The chance that a booking is cancelled, at a uniform moment of its lead") { Default = 0 },
        NoShowKey = new("no_show", Chance, "The chance that a booking that stands is dropped at its start. Neither kind earns anything")
        {
            Default = 0,
        };

    private static readonly Key<Stay[]> RequestsKey = new("requests",
        Form.List(Form.Map(LeadKey, DurationKey, Weight, FeeFactor).ReadBy(ReadStay)), "In place of `duration` and `lead`, their joint law")
    {
        Omitted = "none",
    };

    public static IReadOnlyList<Key> OfClass { get; } = [DurationKey, LeadKey, RequestsKey, CancellationKey, NoShowKey];

    public static IReadOnlyList<Key> OfSeason { get; } =
        [.. OfClass.Select(key => new Key(key.Name, key.Form, "As in a class") { Omitted = "the class's", NotWith = key.NotWith })];

    /// <summary>Null if no duration is given.</summary>
    public Stay[]? Stays => Requests ?? (Duration is null ? null : [new Stay(Lead ?? 0, Duration)]);

    public static BookingKeys Read(Section map, bool needsDuration) => new(
        map.Read(RequestsKey),
        needsDuration ? map.Read(DurationKey) : map.Find(DurationKey)?.Read(Form.Distribution),
        map.Read(LeadKey),
        map.ReadOrNull(CancellationKey),
        map.ReadOrNull(NoShowKey));

    /// <summary>A season's keys, with the class's for those that it leaves out.</summary>
    public BookingKeys Or(BookingKeys usual)
    {
        Stay[]? stays = Requests
            ?? usual.Requests?.Select(stay => stay with { Lead = Lead ?? stay.Lead, Duration = Duration ?? stay.Duration }).ToArray();
        return new(stays, Duration ?? usual.Duration, Lead ?? usual.Lead, Cancellation ?? usual.Cancellation, NoShow ?? usual.NoShow);
    }

    private static Stay? ReadStay(Field field)
    {
        if (field.Map() is not { } map) return null;
        (Distribution? lead, Distribution? duration, double weight) = (map.Read(LeadKey), map.Read(DurationKey), map.Read(Weight));
        double factor = map.Read(FeeFactor);
        return map.Build(() => new Stay(lead ?? 0, duration!, weight) { FeeFactor = factor });
    }
}
