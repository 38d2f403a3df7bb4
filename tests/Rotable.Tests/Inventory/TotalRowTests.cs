using System.Text.Json.Nodes;

namespace Rotable.Tests;

public sealed class TotalRowTests : Fitting
{
    private static readonly string[] Months = ["2024-01", "2024-02", "2024-03", "2024-04"];

    // A and B have 20 between them, and their sums by month are 3, 4, 5 and 8.
    [Theory]
    [InlineData("Total", 9, 20, false)]
    [InlineData("Gesamtergebnis", 8, 20, false)]
    [InlineData("Total général", 8, 20, false)]
    [InlineData("Werk Nord", 8, 20, true)]
    [InlineData("Total Quartz", 9, 41, false)]
    public void A_total_is_no_item_in_any_layout(string label, int april, int quantity, bool isWarnedOf)
    {
        (string Name, int[] Demand)[] items = [("A", [1, 4, 2, 3]), ("B", [2, 0, 3, 5]), (label, [3, 4, 5, april])];
        string rows = Lines("sku,month,qty", items.SelectMany(item => Months.Zip(item.Demand, (month, n) => $"{item.Name},{month},{n}")));
        string byItem = Lines($"sku,{string.Join(',', Months)}", items.Select(item => $"{item.Name},{string.Join(',', item.Demand)}"));
        string byMonth = Lines($"month,A,B,{label}",
            Months.Select((month, i) => $"{month},{string.Join(',', items.Select(item => item.Demand[i]))}"));

        JsonNode[] summaries = [Demand(rows, "--item", "sku"), Demand(rows), Demand(byItem), Demand(byMonth)];
        Assert.All(summaries, each => Assert.Equal((quantity, isWarnedOf), (Number(each["quantity"]), Warns("as their total", each))));
    }

    [Fact]
    public void Subtotals_are_left_out() => Assert.Equal(15, Number(
        Demand("sku,2024-01,2024-02,2024-03\nA,1,2,3\nB,1,0,1\nPumps Total,2,2,4\nC,5,1,1\nValves Total,5,1,1\nTotal,7,3,5")["quantity"]));

    [Fact]
    public void Totals_that_are_asked_for_are_kept() => Assert.Equal(7, Number(
        Demand("sku,month,qty\nA,2024-01,1\nTotal,2024-01,3\nA,2024-02,1\nTotal,2024-02,4", "--where", "sku=Total")["quantity"]));

    private JsonNode Demand(string log, params string[] flags) => Fit(log, ["--model", "inventory", .. flags]);
}
