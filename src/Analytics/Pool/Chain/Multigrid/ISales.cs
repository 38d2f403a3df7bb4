namespace Rotable.Analytics;

/// <summary>What a policy sells and earns in a state.</summary>
internal interface ISales
{
    /// <summary>Whether it ignores the costs, and is tied to one order of the states.</summary>
    bool IsFixed { get; }

    /// <summary>The order of the states to start with.</summary>
    RowOrder FirstOrder();

    /// <summary>Returns the rate of reward less the opportunity costs, and the sum of the sizes of its terms.</summary>
    /// <param name="state">The state's number in the solver's order.</param>
    /// <param name="hasFreeUnit">Whether some unit is free.</param>
    /// <param name="costs">By group, what a sale takes from the state's value; NaN if it does not fit.</param>
    /// <param name="sales">Zeros, to which it adds the rate of sales by group.</param>
    (double Net, double Size) Earn(int state, bool hasFreeUnit, ReadOnlySpan<double> costs, Span<double> sales);
}
