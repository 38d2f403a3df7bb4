using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>
/// Counts the work of one lot-sizing computation, and refuses it past a limit. Work is counted, not timed, so refusals repeat.
/// </summary>
/// <param name="what">The computation, as the subject of a sentence.</param>
/// <param name="cancellation">Checked whenever work is counted.</param>
internal sealed class SolverBudget(string what, CancellationToken cancellation)
{
    /// <summary>The most multiplications and additions: some ten seconds.</summary>
    public const double MostWork = Models.StockGrid.MostWork;

    /// <summary>The most numbers in the tables of one computation.</summary>
    public const double MostCells = 5e7;

    private double spent;

    public static SolverException TooLarge(string reason) =>
        new($"{reason}. Use fewer periods, a shorter list of advance-order rates or a larger demand_step");

    public void Spend(double work)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += work;
        if (spent > MostWork)
            throw TooLarge($"{what} needs at least {Billions(spent)} operations; the limit is {Billions(MostWork)}");
    }

    /// <summary>Refuses tables of this many numbers before they are made.</summary>
    public void Hold(double cells)
    {
        if (cells > MostCells) throw TooLarge($"{what} has {Words.Number(cells, 3)} states; the limit is {Words.Number(MostCells)}");
    }

    private static string Billions(double work) => $"{Words.Number(work / 1e9, 3)} billion";
}
