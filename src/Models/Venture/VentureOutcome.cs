using System.Collections.Immutable;

namespace Rotable.Models;

/// <summary>What a deal yields on average.</summary>
/// <param name="Capacity">The most demand that the venture can serve.</param>
/// <param name="Profit">The revenue less all partners' costs.</param>
/// <param name="PartnerProfits">Each partner's share of the revenue less its own cost; empty for a merger.</param>
public sealed record VentureOutcome(double Capacity, double Profit, ImmutableArray<double> PartnerProfits);
