using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>Each partner's part of the revenue (β).</summary>
public sealed class RevenueShares
{
    // Lets thirds be written as 0.333333.
    private const double Slack = 1.0001e-6;

    /// <summary>The shares must sum to 1 within a millionth, and are scaled to do so exactly.</summary>
    public RevenueShares(params IEnumerable<double> shares)
    {
        double[] given = [.. shares.Select(share => Require.Within(share, Allowed.Probability, nameof(shares)))];
        double sum = given.Sum();
        Require.That(Math.Abs(sum - 1) <= Slack, nameof(shares), $"must sum to 1, not {Words.Number(sum, 9)}");
        Values = [.. given.Select(share => Math.Abs(sum - 1) < 1e-14 ? share : share / sum)];
    }

    /// <summary>One share a partner.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The share of one partner.</summary>
    public double this[int partner] => Values[partner];

    /// <summary>The same share for all.</summary>
    public static RevenueShares Equal(int partners) => new(Enumerable.Repeat(1.0 / partners, partners));

    /// <summary>Shares in proportion to the weights; equal if all are 0.</summary>
    public static RevenueShares InProportionTo(IEnumerable<double> weights)
    {
        double[] given = [.. weights.Select(weight => Require.NonNegative(weight, nameof(weights)))];
        double sum = given.Sum();
        return sum > 0 ? new RevenueShares(given.Select(weight => weight / sum)) : Equal(given.Length);
    }

    /// <summary>The shares as percentages.</summary>
    public override string ToString() => string.Join(" : ", Values.Select(Words.Percent));
}
