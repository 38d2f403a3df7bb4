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

/// <summary>A model against a replay, at the observed size and at the one where the replay loses about 5% more.</summary>
internal sealed class LossComparison
{
    private const double TargetLoss = 0.05;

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
        Observed = SizeLosses.Of(size, [.. atObserved.Select(run => run.Share)], Replayed(size), widening);
        (Requests, PredictedRequests) = (Replayed(size).Requests, atObserved.Average(run => run.Requests));
        hidesLosses = observed.HidesLosses && !Observed.ReplayLosesMore;
        if (size == 1) return;

        // A log lacks those whom the observed size lost, so the model's share is taken of the others too.
        int tighter = TighterSize(size);
        Losses[] atTighter = Simulated(tighter);
        double OfLogged(Losses run, Losses full) =>
            hidesLosses && full.Share < 1 ? Math.Max(0, 1 - ((1 - run.Share) * (1 - Observed.Replayed) / (1 - full.Share))) : run.Share;
        Tighter = SizeLosses.Of(tighter, [.. atTighter.Zip(atObserved, OfLogged)], Replayed(tighter), widening) with
        {
            OfAll = atTighter.Average(run => run.Share),
        };
    }

    public double Requests { get; }

    public double PredictedRequests { get; }

    public SizeLosses Observed { get; }

    /// <summary>Null if the observed size is 1.</summary>
    public SizeLosses? Tighter { get; }

    /// <summary>The sizes that test the model: the observed one only if the log could have shown its losses.</summary>
    public IEnumerable<SizeLosses> Tests => new[] { Tighter, hidesLosses ? null : Observed }.OfType<SizeLosses>();

    /// <summary>Whether the model has many losses at the observed size that the log does not show.</summary>
    public bool HasHiddenLosses => hidesLosses && Observed is { IsFar: true, IsBeyondChance: true };

    public JsonObject Figures() => new()
    {
        ["requests"] = Requests,
        ["predicted_requests"] = FitReport.Figure(PredictedRequests),
        ["observed"] = Observed.Figures(),
        ["tighter"] = Tighter?.Figures(),
    };

    public string Say(SizeLosses at) =>
        $"with {Words.Count(at.Size, trial.Noun)} the model loses {Percent(at.OfAll)}" +
        (Percent(at.OfAll) == Percent(at.Predicted) ? "" : $", or {Percent(at.Predicted)} without those whom a log would lack") +
        $" (by chance {Percent(at.Low)} to {Percent(at.High)}), and the replay {Percent(at.Replayed)}";

    public override string ToString() => Tighter is null ? Say(Observed) : $"{Say(Observed)}; {Say(Tighter)}";

    private static string Percent(double share) => Words.Percent(Math.Round(share, 3));

    private Losses Replayed(int size)
    {
        cancellation.ThrowIfCancellationRequested();
        return replays.TryGetValue(size, out Losses known) ? known : replays[size] = trial.Replayed(size);
    }

    private Losses[] Simulated(int size) =>
    [
        .. Enumerable.Range(0, (int)Math.Clamp(Effort / trial.Work, LeastReplications, MostReplications))
            .AsParallel().AsOrdered().WithCancellation(cancellation).Select(run => trial.Simulated(size, run)),
    ];

    private int TighterSize(int observed)
    {
        double target = TargetLoss + (Observed.Replayed < TargetLoss / 2 ? 0 : Observed.Replayed);
        int enough = SizeSearch.FirstTrue(1, observed, size => Replayed(size).Share <= target);
        return new[] { enough - 1, enough }.Select(size => Math.Clamp(size, 1, observed - 1))
            .MinBy(size => Math.Abs(Math.Log((Replayed(size).Share + 1e-6) / target)));
    }
}
