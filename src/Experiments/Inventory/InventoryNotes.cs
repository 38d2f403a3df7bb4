using Rotable.Models;

namespace Rotable.Experiments;

/// <summary>Says where the inventory that is solved differs from what its file gives.</summary>
internal static class InventoryNotes
{
    // Autoregressive demand this many standard deviations above 0 is cut off there in fewer than one period in a thousand.
    private const double ClearOfZero = 3.1;

    public static IEnumerable<string> OnReading(Inventory inventory, InventoryOptions given)
    {
        string step = Words.Number(inventory.Step), why = $"since stock is counted in steps of {step}";
        if (inventory.Grid.RoundsDemand)
        {
            yield return $"Demand is rounded to multiples of {step} (demand_step), up or down at random so that its mean is kept, " +
                "in solver and simulator alike. Exact values are exact for the rounded demand." +
                (inventory.Demand.Laws.Any(law => law.Mean > 0 && inventory.Step > law.Mean / 2)
                    ? " That step is coarse beside a period's mean demand, so costs may be well above those of the demand as given."
                    : "");
        }

        if (inventory.Demand is AutoregressiveDemand demand && demand.Mean < ClearOfZero * demand.Sd)
            yield return "Autoregressive demand that would be negative is 0, so its mean is above the one given, and its sd below.";
        if (inventory.InitialStock != given.InitialStock)
            yield return $"initial_stock is taken as {Words.Number(inventory.InitialStock, 12)}, {why}.";
        if (inventory.OnOrder.Zip(given.OnOrder).Any(pair => pair.First != pair.Second))
            yield return $"on_order is taken as {Words.List(inventory.OnOrder.Select(amount => Words.Number(amount, 12)))}, {why}.";
        if (inventory.OrderCapacity is { } most && most != given.OrderCapacity)
            yield return $"order_capacity is taken as {Words.Number(most, 12)}, {why}.";
    }
}
