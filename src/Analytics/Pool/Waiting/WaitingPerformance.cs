namespace Rotable.Analytics;

/// <summary>
/// How customers wait in the long run. Those who find the price too high, or drop out, are no customers here. What theory does not give
/// is NaN.
/// </summary>
/// <param name="Served">The share who get a unit.</param>
/// <param name="WaitProbability">The share who join the queue.</param>
/// <param name="Abandonment">The share who leave it unserved.</param>
/// <param name="MeanWait">Over all who are not turned away, until they start or leave.</param>
/// <param name="QueueLength">The mean number who wait.</param>
/// <param name="ServiceLevel">The share who start within the pool's wait target.</param>
public readonly record struct WaitingPerformance(
    double Served, double WaitProbability, double Abandonment, double MeanWait, double QueueLength, double ServiceLevel)
{
    internal static WaitingPerformance None(double served) => new(Math.Clamp(served, 0, 1), 0, 0, 0, 0, Math.Clamp(served, 0, 1));
}

/// <summary>What becomes of a class's customers, per unit of time.</summary>
/// <param name="TurnedAway">Those who are blocked or refused, and would have paid the policy's lowest price.</param>
/// <param name="Served">Those who get a unit.</param>
/// <param name="Joined">Those who join the queue.</param>
/// <param name="Abandoned">Those who leave it unserved.</param>
/// <param name="InTime">Those who start within the wait target.</param>
/// <param name="Waited">The time that they wait, which by Little's law is the length of their queue.</param>
internal readonly record struct WaitFlow(double TurnedAway, double Served, double Joined, double Abandoned, double InTime, double Waited)
{
    public double Admitted => Served + Abandoned;

    public WaitingPerformance Performance => new(
        Share(Served), Share(Joined), Share(Abandoned), Waited / Admitted, Waited, Share(InTime));

    public static WaitFlow operator +(WaitFlow a, WaitFlow b) => new(
        a.TurnedAway + b.TurnedAway, a.Served + b.Served, a.Joined + b.Joined, a.Abandoned + b.Abandoned, a.InTime + b.InTime,
        a.Waited + b.Waited);

    private double Share(double part) => Math.Min(1, part / (TurnedAway + Admitted));
}

/// <summary>What becomes of one who joins the queue, on average.</summary>
/// <param name="Served">The chance of getting a unit.</param>
/// <param name="Abandoned">The chance of giving up; given apart, so that whichever is small keeps its digits.</param>
/// <param name="InTime">The chance of starting within the wait target.</param>
/// <param name="Wait">The time until either.</param>
internal readonly record struct WaitOutcome(double Served, double Abandoned, double InTime, double Wait);
