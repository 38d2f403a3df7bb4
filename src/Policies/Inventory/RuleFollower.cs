using Rotable.Analytics;
using Rotable.Sim;

namespace Rotable.Policies;

/// <summary>Turns what the simulator shows into a solver's state, and a rule's choice into an order.</summary>
internal static class RuleFollower
{
    /// <summary>The length of the buffer that <see cref="State"/> needs.</summary>
    public static int BookLength(InventoryReview review) => Math.Max(0, review.Book.Length - review.Inventory.LeadTime - 1);

    public static StockState State(DemandForecast forecast, InventoryReview review, Span<int> later)
    {
        ReadOnlySpan<double> book = review.Book;
        double position = review.Steps - forecast.Known.BookedByDelivery(review.Decision);
        int due = book.Length - later.Length;
        for (int i = 0; i < due; i++) position -= book[i];
        for (int i = 0; i < later.Length; i++) later[i] = (int)book[due + i];
        return new StockState(review.Decision, forecast.ModeOf(review.DemandState), (long)Math.Round(position), later);
    }

    public static OrderChoice Choose(IOrderRule rule, DemandForecast forecast, InventoryReview review) =>
        BookLength(review) is > 0 and var length
            ? ChooseWithBook(rule, forecast, review, length)
            : rule.Choose(State(forecast, review, []));

    public static long Choose(PipelineTable table, DemandForecast forecast, InventoryReview review)
    {
        Span<int> pipeline = stackalloc int[forecast.Inventory.LeadTime - 1];
        for (int i = 0; i < pipeline.Length; i++) pipeline[i] = (int)Math.Round(review.Arriving(i + 1) / forecast.Step);
        long stock = (long)Math.Round(review.NetStock / forecast.Step);
        return table.Order(review.Decision, forecast.ModeOf(review.DemandState), stock, pipeline);
    }

    // Apart, because a method that allocates on the stack is slower to enter.
    private static OrderChoice ChooseWithBook(IOrderRule rule, DemandForecast forecast, InventoryReview review, int length) =>
        rule.Choose(State(forecast, review, stackalloc int[length]));
}
