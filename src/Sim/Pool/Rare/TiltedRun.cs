using Rotable.Models;

namespace Rotable.Sim;

/// <summary>One run of importance sampling: the usual customers, and added ones who would all be present at the moment aimed at.</summary>
internal sealed class TiltedRun : ChosenCustomers
{
    // Setting up a run takes as long as so many customers.
    private const int Overhead = 100;

    private readonly List<Stream> streams = [];
    private readonly Aim aim;
    private readonly TiltCell[] segment;
    private readonly long moment;
    private readonly long[] tiltedFrom;
    private Xoshiro gaps;
    private long work = Overhead;

    public TiltedRun(LossModel model, IPoolPolicy policy, Kernel kernel, ReplicationKey key, Aim aim, TiltCell[] segment)
        : base(model, model.Pool, policy, kernel, kernel.Scale.Span, key)
    {
        (this.aim, this.segment, moment, gaps) = (aim, segment, Scale.ToTicks(aim.Moment), key.Stream(Purpose.Jumps));
        tiltedFrom = [.. model.Pool.Classes.Select(each => Scale.ToTicks(aim.TiltedFrom(each)))];
        Load = new LoadPath(Ledgers.Length, Scale, Scale.ToTicks(segment[0].From), Scale.ToTicks(segment[^1].To));
        if (Learners.Begin<Pool, PoolEvent>(policy, model.Pool, key) is { } learner) Listen(learner);
        if (aim.Staggers) StaggerFrom(aim.Start);
    }

    public LoadPath Load { get; }

    /// <summary>Runs to the end of the segment, and returns the requests blocked and the time full within it, without a weight.</summary>
    public LossSample Measure(ArrivalKind[] kinds) => Guarded(() =>
    {
        Timeline.RunUntil(aim.Start);
        foreach ((int j, CustomerClass customers) in Model.Pool.Classes.Index().Where(each => each.Item.Rate.Mean > 0))
            Open(new Stream(j, Model.ArrivalShare(j), AddedSize: 0) { Time = aim.Start });
        foreach (ArrivalKind kind in kinds.Where(kind => aim.Tilt * aim.Bottleneck.UnitsOf(kind) > 0))
        {
            double share = Model.ArrivalShare(kind.Class) * kind.Chance * double.ExpM1(aim.Tilt * aim.Bottleneck.UnitsOf(kind));
            Open(new Stream(kind.Class, share, kind.Size) { Time = aim.TiltedFrom(Model.Pool.Classes[kind.Class]) });
        }

        Timeline.RunUntil(segment[0].From);
        return MeasureSegment();
    });

    /// <summary>By class, how many of those whom the tilt applies to would be present at the moment, on average without it.</summary>
    public double[] TiltedMeans() => [.. Model.Pool.Classes.Select((each, j) =>
        OfferedCustomers.Present(each, aim.TiltedFrom(each), aim.Moment, aim.Moment) + (aim.Earlier?[j].StayingUntil(aim.Moment) ?? 0))];

    public override void OnArrival(long now, int source)
    {
        Admit(now, streams[source].Next);
        ScheduleNext(source);
    }

    // Poisson arrivals see the pool as it is over time. Where a full pool is all that blocks, the time is the better count of them.
    private LossSample MeasureSegment()
    {
        var blocked = new double[Ledgers.Length];
        long[] before = Array.ConvertAll(Ledgers, ledger => ledger.Blocked);
        double fullBefore = FullTime;
        foreach (TiltCell cell in segment)
        {
            double soFar = FullTime;
            Timeline.RunUntil(cell.To);
            foreach (int j in Model.RareClasses) blocked[j] += Ledgers[j].Customers.Rate.Profile.At(cell.Middle) * (FullTime - soFar);
        }

        foreach (int j in Model.RareClasses.Where(j => !Model.Pool.IsErlang || Ledgers[j].Customers.Batch is not null))
            blocked[j] = (Ledgers[j].Blocked - before[j]) / Model.SimulatedShares[j];
        return new LossSample(blocked, Model.Pool.IsErlang ? FullTime - fullBefore : 0, work);
    }

    private void Open(Stream stream)
    {
        if (aim.Earlier?[stream.Class] is { } earlier) AdmitEarlier(stream, earlier);
        streams.Add(stream);
        ScheduleNext(streams.Count - 1);
    }

    // In the order in which they leave, last first, they are a Poisson stream too.
    private void AdmitEarlier(Stream stream, EarlierCustomers earlier)
    {
        double all = earlier.StayingUntil(stream.IsAdded ? aim.Moment : aim.Start);
        for (double count = gaps.NextExponential() / stream.Share; count < all; count += gaps.NextExponential() / stream.Share)
        {
            Arrival arrival = Draw(stream, Timeline.Now);
            DrawnRequest rest = arrival.Request with { Duration = earlier.TimeWhenLeft(count) - aim.Start };
            if (IsWilling(arrival)) Admit(Timeline.Now, arrival with { Request = rest });
        }
    }

    private void ScheduleNext(int source)
    {
        Stream stream = streams[source];
        Profile rate = Ledgers[stream.Class].Customers.Rate.Profile;
        double until = stream.IsAdded ? aim.Moment : segment[^1].To;
        while ((stream.Time = OfferedCustomers.After(rate, stream.Time, gaps.NextExponential() / stream.Share)) < until)
        {
            long tick = Scale.ToTicks(stream.Time);
            stream.Next = Draw(stream, tick);
            if (stream.IsAdded && !(EndOf(tick, stream.Next.Request.Duration) > moment && IsWilling(stream.Next))) continue;
            Timeline.ScheduleArrival(tick, source);
            return;
        }
    }

    private Arrival Draw(Stream stream, long tick)
    {
        work++;
        Arrival arrival = Draw(stream.Class, tick);
        return stream.IsAdded ? arrival with { Size = stream.AddedSize } : arrival;
    }

    private void Admit(long now, in Arrival arrival)
    {
        if (now >= tiltedFrom[arrival.Class] && IsWilling(arrival))
            Load.Add(arrival.Class, arrival.Size, now, EndOf(now, arrival.Request.Duration));
        Answer(now, arrival);
    }

    /// <param name="Class">Its class.</param>
    /// <param name="Share">Its arrivals for each customer of the class's rate.</param>
    /// <param name="AddedSize">The size of its batches if they are added ones; 0 for the usual customers.</param>
    private sealed record Stream(int Class, double Share, int AddedSize)
    {
        public double Time;
        public Arrival Next;

        public bool IsAdded => AddedSize > 0;
    }
}
