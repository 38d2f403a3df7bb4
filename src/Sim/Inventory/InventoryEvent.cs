namespace Rotable.Sim;

/// <summary>What can happen in a period.</summary>
public enum InventoryEventKind
{
    /// <summary>An order was placed.</summary>
    Order,

    /// <summary>An order came in.</summary>
    Delivery,

    /// <summary>The period's demand fell due.</summary>
    Demand,
}

/// <summary>Something that happened to an inventory.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Period">The period, from 0.</param>
/// <param name="Amount">How much was ordered, delivered or demanded.</param>
/// <param name="NetStock">The stock on hand afterwards; negative for a backlog.</param>
/// <param name="Position">That, with all that is on order.</param>
public readonly record struct InventoryEvent(InventoryEventKind Kind, int Period, double Amount, double NetStock, double Position)
{
    /// <summary>The part of a demand that was lost.</summary>
    public double Lost { get; init; }

    /// <summary>The part of a demand that could not be met from stock, and waits or was lost.</summary>
    public double Unmet => Kind == InventoryEventKind.Demand ? Lost + Math.Clamp(-NetStock, 0, Amount) : 0;
}
