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

    private const string UsualAdvice = "Use fewer periods, a shorter list of advance-order rates or a larger demand_step";

    public double Spent { get; private set; }

    private string Advice { get; init; } = UsualAdvice;

    public static SolverException TooLarge(string reason) => new($"{reason}. {UsualAdvice}");

    /// <summary>A budget whose refusals say what would make this inventory smaller.</summary>
    public static SolverBudget For(Models.Inventory inventory, string what, CancellationToken cancellation) => new(what, cancellation)
    {
        Advice = inventory is { LosesSales: true, LeadTime: > 0 } ? "Use a shorter lead_time or a larger demand_step"
            : inventory is { IsSteady: true, Demand: not AdvanceOrderDemand } ? "Use a larger demand_step, or a number of periods"
            : UsualAdvice,
    };

    public void Spend(double work)
    {
        cancellation.ThrowIfCancellationRequested();
        Spent += work;
        if (Spent > MostWork) throw Refusal($"needs at least {Billions(Spent)} operations; the limit is {Billions(MostWork)}");
    }

    /// <summary>Refuses tables of this many numbers before they are made.</summary>
    public void Hold(double cells, double most = MostCells)
    {
        if (cells <= most) return;
        throw Refusal($"has {(double.IsFinite(cells) ? Words.Number(cells, 3) : "over 1e308")} states; the limit is {Words.Number(most)}");
    }

    private SolverException Refusal(string reason) => new($"{what} {reason}. {Advice}");

    private static string Billions(double work) => $"{Words.Number(work / 1e9, 3)} billion";
}
