using Rotable.Models;

namespace Rotable.Sim;

/// <summary>What a customer asks for, and how likely the booking is to be dropped.</summary>
internal readonly record struct DrawnRequest(double Lead, double Duration, double Fee, double Cancellation, double ShowShare);

/// <summary>
/// The requests of a class whose seasons or fees, or whose pool's busy days, go by when the use starts. They are drawn in the order of
/// their starts, as far ahead as the longest lead, and handed out in the order in which they are made.
/// </summary>
internal sealed class RequestsByStart
{
    // A lead that is rarer than this is cut to that length, since nothing can be drawn infinitely far ahead.
    private const double RarestLead = 1e-6;

    private readonly PriorityQueue<DrawnRequest, double> drawn = new();
    private readonly CustomerClass customers;
    private readonly (StaySampler Stays, Variate? Fee, Season Season)[] seasons;
    private readonly IEnumerator<(int Piece, double End)> piece;
    private readonly Variate? factors;
    private readonly ReplicationKey key;
    private readonly double share, every, longestLead, horizon;
    private Xoshiro arrivals, leads, durations, fees;
    private double start, factor = 1;
    private long period;

    /// <param name="pool">The pool.</param>
    /// <param name="customers">The class.</param>
    /// <param name="share">The requests for each customer of its rate.</param>
    /// <param name="span">The longest time that the run will reach.</param>
    /// <param name="key">The replication.</param>
    /// <param name="subject">The number of the random streams.</param>
    public RequestsByStart(Pool pool, CustomerClass customers, double share, double span, ReplicationKey key, long subject)
    {
        (this.customers, this.share, this.key) = (customers, share, key);
        seasons = [.. customers.SeasonsOrOne.Select(season =>
            (StaySampler.For(season.Requests), season.Fee is { } fee ? Variate.For(fee) : null, season))];
        longestLead = customers.Requests.Select(stay => stay.Lead).Distinct().Max(lead => lead.UpperQuantile(RarestLead));
        horizon = span + longestLead;
        (factors, every) = pool.Variation is { } days ? (Variate.For(days.Factor), days.Every) : (null, double.PositiveInfinity);
        (arrivals, fees) = (key.Stream(Purpose.Arrivals, subject), key.Stream(Purpose.Fee, subject));
        (leads, durations) = (key.Stream(Purpose.Lead, subject), key.Stream(Purpose.Duration, subject));
        piece = (customers.Rate.IsSteady ? new Pieces([2 * horizon]) : customers.Rate.Profile.Pieces).InTurn().GetEnumerator();
        piece.MoveNext();
        DrawFactor();
    }

    /// <summary>The request whose time <see cref="Next"/> gave last.</summary>
    public DrawnRequest Current { get; private set; }

    /// <summary>Moves on to the next request, and returns when it is made; infinity if there is none within the run.</summary>
    public double Next()
    {
        while (start < horizon && !(drawn.TryPeek(out _, out double first) && first <= start - longestLead)) DrawNextStart();
        if (!drawn.TryDequeue(out DrawnRequest request, out double time)) return double.PositiveInfinity;
        Current = request;
        return time;
    }

    private void DrawNextStart()
    {
        // Inverts the cumulative rate, which is constant until the piece or the period ends.
        for (double gap = arrivals.NextExponential(); start < horizon;)
        {
            double rate = share * factor * customers.Rate.Rates[piece.Current.Piece];
            double periodEnd = (period + 1) * every, end = Math.Min(piece.Current.End, periodEnd);
            if (gap < rate * (end - start))
            {
                start += gap / rate;
                DrawRequest();
                return;
            }

            (gap, start) = (gap - (rate * (end - start)), end);
            if (end == piece.Current.End) piece.MoveNext();
            if (end < periodEnd) continue;
            period++;
            DrawFactor();
        }
    }

    private void DrawRequest()
    {
        (StaySampler stays, Variate? feeLaw, Season season) = seasons[customers.SeasonPieces?.At(start) ?? 0];
        (double lead, double duration) = stays.Next(ref leads, ref durations, out int entry);
        lead = Math.Min(lead, longestLead);
        double fee = season.Requests[entry].FeeFactor * (feeLaw?.Next(ref fees) ?? customers.MeanFeeAt(start));
        if (lead <= start) drawn.Enqueue(new DrawnRequest(lead, duration, fee, season.Cancellation, season.ShowShare), start - lead);
    }

    // Each period has a stream of its own, so that all classes draw the same factor.
    private void DrawFactor()
    {
        Xoshiro stream = key.Stream(Purpose.Variation, period);
        factor = factors?.Next(ref stream) ?? 1;
    }
}
