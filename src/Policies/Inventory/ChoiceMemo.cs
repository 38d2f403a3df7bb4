using Rotable.Analytics;

namespace Rotable.Policies;

/// <summary>
/// Remembers a rule's choices at the usual positions when there is no order book to look at. Threads share it without a lock:
/// any two that fill a slot write the same numbers, and the one that marks the slot as filled is written last.
/// </summary>
internal sealed class ChoiceMemo
{
    private const int MostSlots = 1 << 17;

    private readonly (double Chance, double StepsPlusOne)[] slots;
    private readonly long top;
    private readonly int width, modes;

    public ChoiceMemo(DemandForecast forecast)
    {
        // The positions around the demand of a lead time, where choices are hard; far above it the rule soon says no.
        (top, modes) = (forecast.MostCover, forecast.Modes);
        int rows = forecast.Inventory.Periods * modes;
        width = forecast.BookRates.Length > 0 ? 0 : (int)Math.Min(MostSlots / rows, 3 * top);
        slots = new (double, double)[rows * width];
    }

    /// <summary>Where the state's choice is kept; -1 if nowhere.</summary>
    public int Slot(in StockState state) =>
        (ulong)(top - state.Position) < (ulong)width ? (((state.Period * modes) + state.Mode) * width) + (int)(top - state.Position) : -1;

    public bool TryGet(int slot, out OrderChoice choice)
    {
        double mark = slot < 0 ? 0 : Volatile.Read(ref slots[slot].StepsPlusOne);
        choice = mark == 0 ? default : new OrderChoice(slots[slot].Chance, mark - 1);
        return mark != 0;
    }

    /// <summary>Returns the choice as it will be read back, to the last bit.</summary>
    public OrderChoice Keep(int slot, OrderChoice choice)
    {
        if (slot < 0) return choice;
        slots[slot].Chance = choice.Chance;
        Volatile.Write(ref slots[slot].StepsPlusOne, choice.Steps + 1);
        return choice with { Steps = choice.Steps + 1 - 1 };
    }
}
