using System.Text.Json.Nodes;
using Rotable.Analytics;
using Rotable.Logs;
using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>What a log tells of the size at which it was made.</summary>
/// <param name="Size">The units or vehicles.</param>
/// <param name="IsLeast">Whether there are only known to have been more.</param>
/// <param name="HidesLosses">Whether those who were lost at that size are missing from the log.</param>
internal sealed record ObservedSize(int Size, bool IsLeast, bool HidesLosses);

/// <summary>
/// A model against a replay, at the observed size and at the one where the replay loses about 5% more. With a queue, all who miss the
/// wait target count as lost, and that share is 20%.
/// </summary>
internal sealed class LossComparison
{
    // The shares that the size in a fitted file allows.
    private const double AllowedLost = 0.05, AllowedLate = 0.2;

    // The effort is fixed, in customers simulated for a size, so that the result does not depend on the machine.
    private const double Effort = 150_000;
    private const int LeastReplications = 8, MostReplications = 40, MostMultiple = 32;

    private readonly Dictionary<int, Losses> replays = [];
    private readonly LossTrial trial;
    private readonly CancellationToken cancellation;
    private readonly bool hidesLosses;

    /// <param name="trial">The model and the replay.</param>
    /// <param name="observed">The size that the operator had. If it is only a least one, it is doubled until the replay loses few.</param>
    /// <param name="widening">The variance of the fit's own error, over that of one run.</param>
    /// <param name="cancellation">Stops it between runs.</param>
    public LossComparison(LossTrial trial, ObservedSize observed, double widening, CancellationToken cancellation)
    {
        (this.trial, this.cancellation) = (trial, cancellation);
        int size = observed.Size;
        while (observed.IsLeast && size < MostMultiple * observed.Size && Replayed(size).Share >= TargetLoss / 2) size *= 2;
        Losses[] atObserved = Simulated(size);
        Observed = SizeLosses.Of(size, [.. atObserved.Select(run => run.Share)], Replayed(size), widening) with
        {
            Negligible = TargetLoss / 5,
        };
        Logged = trial.Logged?.Share;
        (Requests, PredictedRequests) = (Replayed(size).Requests, atObserved.Average(run => run.Requests));
        hidesLosses = observed.HidesLosses && !Observed.ReplayLosesMore;
        // Where too many are late already, the size that will be found is a larger one.
        bool isShort = CountsLate && Observed.Replayed > TargetLoss;
        if (size <= trial.LeastSize && !isShort) return;

        // A log lacks those whom the observed size lost, so the model's share is taken of the others too.
        int tighter = isShort ? LargerSize(size) : TighterSize(size);
        Losses[] atTighter = Simulated(tighter);
        double OfLogged(int run) => !hidesLosses || atObserved[run].Share == 1 ? atTighter[run].Share
            : trial.SimulatedAsLogged(tighter, size, run)?.Share
                ?? Math.Max(0, 1 - ((1 - atTighter[run].Share) * (1 - Observed.Replayed) / (1 - atObserved[run].Share)));
        Tighter = SizeLosses.Of(tighter, EachRun(OfLogged), Replayed(tighter), widening) with
        {
            Negligible = Observed.Negligible,
            OfAll = atTighter.Average(run => run.Share),
        };
    }

    public double Requests { get; }

    public double PredictedRequests { get; }

    public SizeLosses Observed { get; }

    /// <summary>Whether the shares are of those who miss the wait target.</summary>
    public bool CountsLate => trial.CountsLate;

    /// <summary>The share who missed it in the log itself; null without a queue.</summary>
    public double? Logged { get; }

    /// <summary>Larger than the observed size if that misses the target too often. Null if no smaller one fits every request.</summary>
    public SizeLosses? Tighter { get; }

    /// <summary>
    /// The sizes that test the model: the observed one only if the log could have shown its losses, and none at which both shares are
    /// so high that they cannot be far apart.
    /// </summary>
    public IEnumerable<SizeLosses> Tests => new[] { Tighter, hidesLosses ? null : Observed }.OfType<SizeLosses>()
        .Where(at => SizeLosses.Tolerance * Math.Min(at.Predicted, at.Replayed) < 1);

    /// <summary>Whether the waits of the replay at the observed size are far from those that the log's customers had.</summary>
    public bool DiffersFromLog => Logged is { } logged && (Observed with { Predicted = logged }).IsFar
        && Math.Abs(logged - Observed.Replayed) > AllowedLost;

    /// <summary>Whether the model has many losses at the observed size that the log does not show.</summary>
    public bool HasHiddenLosses => hidesLosses && Observed is { IsFar: true, IsBeyondChance: true };

    private double TargetLoss => trial.CountsLate ? AllowedLate : AllowedLost;

    public JsonObject Figures() => new()
    {
        ["requests"] = Requests,
        ["predicted_requests"] = FitReport.Figure(PredictedRequests),
        ["logged"] = FitReport.Figure(Logged),
        ["observed"] = Observed.Figures(),
        ["tighter"] = Tighter?.Figures(),
    };

    public string Say(SizeLosses at) =>
        $"with {Words.Count(at.Size, trial.Noun)} the model {(CountsLate ? "misses the wait target for" : "loses")} {Percent(at.OfAll)}" +
        (Percent(at.OfAll) == Percent(at.Predicted) ? "" : $", or {Percent(at.Predicted)} without those whom a log would lack") +
        $" (by chance {Percent(at.Low)} to {Percent(at.High)}), and the replay {Percent(at.Replayed)}";

    public override string ToString() => Tighter is null ? Say(Observed) : $"{Say(Observed)}; {Say(Tighter)}";

    public static string Percent(double share) => Words.Percent(Math.Round(share, 3));

    private Losses Replayed(int size)
    {
        cancellation.ThrowIfCancellationRequested();
        return replays.TryGetValue(size, out Losses known) ? known : replays[size] = trial.Replayed(size);
    }

    private Losses[] Simulated(int size) => EachRun(run => trial.Simulated(size, run));

    private T[] EachRun<T>(Func<int, T> simulate) =>
    [
        .. Enumerable.Range(0, (int)Math.Clamp(Effort / trial.Work, LeastReplications, MostReplications))
            .AsParallel().AsOrdered().WithCancellation(cancellation).Select(simulate),
    ];

    private int LargerSize(int observed)
    {
        int most = observed + 1;
        while (most < Math.Min(MostMultiple * observed, Pool.MostUnits / 2) && Replayed(most).Share > TargetLoss) most *= 2;
        return SizeSearch.FirstTrue(observed + 1, most, size => size >= most || Replayed(size).Share <= TargetLoss);
    }

    private int TighterSize(int observed)
    {
        double target = TargetLoss + (Observed.Replayed < TargetLoss / 2 ? 0 : Observed.Replayed);
        int enough = SizeSearch.FirstTrue(trial.LeastSize, observed, size => Replayed(size).Share <= target);
        return new[] { enough - 1, enough }.Select(size => Math.Clamp(size, trial.LeastSize, observed - 1))
            .MinBy(size => Math.Abs(Math.Log((Replayed(size).Share + 1e-6) / target)));
    }
}
