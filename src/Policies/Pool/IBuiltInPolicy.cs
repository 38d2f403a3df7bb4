namespace Rotable.Policies;

/// <summary>What a built-in pool policy says of itself.</summary>
internal interface IBuiltInPolicy
{
    PoolAbilities Abilities { get; }

    /// <summary>Why theory has no exact value for it; null if it has one.</summary>
    string? WhyNotExact { get; }

    /// <summary>Whether it may answer the same request in the same state in two ways.</summary>
    bool DrawsAtRandom { get; }

    /// <summary>About how many customers could be simulated in the time that it takes over one.</summary>
    double CostOfDecision => 0;
}
