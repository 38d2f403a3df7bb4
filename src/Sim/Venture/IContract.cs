using Rotable.Models;

namespace Rotable.Sim;

/// <summary>The policy of a joint venture: a rule that settles investments and shares before demand is known.</summary>
public interface IContract
{
    /// <summary>The deal to which this contract leads the partners.</summary>
    Deal Settle(JointVenture venture, CancellationToken cancellation = default);
}
