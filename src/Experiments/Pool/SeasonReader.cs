using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Reads a class's <c>seasons</c>.</summary>
internal static class SeasonReader
{
    private const int MostSeasons = 1000;

    private static readonly Key<double> Length = new("length", Form.Number(Allowed.Positive), "How long the season lasts");

    private static readonly Key<Distribution> Fee =
        new("fee", Form.Distribution, "Earned per unit of time used. A distribution is drawn for each request") { Omitted = "the class's" };

    public static Key Key { get; } = new("seasons", Form.ListOf(Form.Map([Length, Fee, .. BookingKeys.OfSeason]), most: MostSeasons),
        "A cycle of seasons, each with its own fee and bookings. They and the `rate` then go by when the use starts")
    {
        Omitted = "none",
    };

    /// <summary>Null if the class has none. A season with an error is null.</summary>
    public static Season?[]? Read(Section customers, BookingKeys usual) =>
        customers.Find(Key)?.Items(most: MostSeasons).Select(item => item.Map() is { } map ? ReadOne(map, usual) : null).ToArray();

    private static Season? ReadOne(Section map, BookingKeys usual)
    {
        (double length, Distribution? fee) = (map.Read(Length), map.Read(Fee));
        BookingKeys keys = BookingKeys.Read(map, needsDuration: false).Or(usual);
        map.Close();
        if (map.IsValid && keys.Stays is null) map.Self.Reject("needs a 'duration' or 'requests', since the class gives none");
        return map.Build(() =>
            new Season(length, keys.Stays!) { Fee = fee, Cancellation = keys.Cancellation ?? 0, NoShow = keys.NoShow ?? 0 });
    }
}
