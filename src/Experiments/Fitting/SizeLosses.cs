using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Rotable.Logs;

namespace Rotable.Experiments;

/// <summary>The share that a model loses at one size, beside that of the replay.</summary>
/// <param name="Size">The units or vehicles.</param>
/// <param name="Predicted">The model's mean, for customers such as the log has.</param>
/// <param name="Low">The least that chance would make of it over these dates.</param>
/// <param name="High">The most.</param>
/// <param name="Replayed">What the log's own customers lose.</param>
internal sealed record SizeLosses(int Size, double Predicted, double Low, double High, double Replayed)
{
    /// <summary>Shares within this factor of each other lead to about the same size.</summary>
    public const double Tolerance = 1.5;

    private const double Coverage = 0.99;

    /// <summary>A loss below this is no reason to doubt a model, whatever the ratio.</summary>
    public double Negligible { get; init; }

    /// <summary>The model's mean with those whom a log would lack, which is what a run of it reports.</summary>
    public double OfAll { get; init; } = Predicted;

    public bool IsBeyondChance => Replayed < Low || Replayed > High;

    public bool IsFar => Math.Max(Predicted, Replayed) > Math.Max(Negligible, Tolerance * Math.Min(Predicted, Replayed));

    public bool ReplayLosesMore => Replayed > Predicted;

    /// <summary>
    /// A prediction interval for one more run. Square roots make small counts nearly normal, with a variance of 1/4 or more.
    /// </summary>
    /// <param name="size">The size.</param>
    /// <param name="shares">What each run of the model lost.</param>
    /// <param name="replay">What the replay lost.</param>
    /// <param name="widening">The variance of the fit's own error, over that of one run.</param>
    public static SizeLosses Of(int size, double[] shares, Losses replay, double widening)
    {
        (double mean, double variance) = shares.Select(Math.Sqrt).MeanVariance();
        variance = Math.Max(variance, 0.25 / Math.Max(1, replay.Requests)) * (1 + (1.0 / shares.Length) + widening);
        double half = StudentT.InvCDF(0, 1, shares.Length - 1, (1 + Coverage) / 2) * Math.Sqrt(variance);
        return new(size, shares.Average(), Math.Pow(Math.Max(0, mean - half), 2), Math.Min(1, Math.Pow(mean + half, 2)), replay.Share);
    }

    public JsonObject Figures() => new()
    {
        ["size"] = Size,
        ["predicted"] = FitReport.Figure(Predicted),
        ["low"] = FitReport.Figure(Low),
        ["high"] = FitReport.Figure(High),
        ["replayed"] = FitReport.Figure(Replayed),
        ["predicted_of_all"] = FitReport.Figure(OfAll),
    };
}
