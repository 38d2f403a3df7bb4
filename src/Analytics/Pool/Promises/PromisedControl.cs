using System.Collections;
using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>The best admission that serves each class the share that it is promised (Savin et al., appendix A).</summary>
internal sealed class PromisedControl
{
    public const int MostPromises = 20;

    private static readonly ConditionalWeakTable<Pool, PromisedControl> Solved = [];

    private readonly Pool pool;
    private readonly int[] promised;
    private readonly OptimalControl? control;

    private PromisedControl(Pool pool, CancellationToken cancellation)
    {
        (this.pool, promised) = (pool, [.. Enumerable.Range(0, pool.Classes.Length).Where(j => pool.Classes[j].HasPromise)]);
        var chain = new PoolChain(pool, cancellation);
        var optimiser = new ChainOptimiser(chain, () => new double[pool.Classes.Length]);
        Plan Best(bool countsValue, double[] multipliers)
        {
            QuoteTable quotes =
                optimiser.Run(ValuesOfSales(countsValue, multipliers), countsValue ? pool.Objective.Availability : 0).Quotes;
            PoolPerformance performance = chain.Estimate(quotes);
            var admits = new BitArray(chain.Space.Count * pool.Classes.Length);
            for (int at = 0; at < admits.Length; at++) admits[at] = !quotes(at / pool.Classes.Length, at % pool.Classes.Length).IsRefusal;
            return new Plan(
                performance.Objective,
                [.. promised.Select(j => performance.Classes[j].Sales / pool.Classes[j].Rate.Mean)],
                admits);
        }

        var program = new PromiseProgram<Plan>(
            [.. promised.Select(j => pool.Classes[j].MinServed)], Best(countsValue: true, new double[promised.Length]), Best);
        ImpliedPenalties = [.. promised.Zip(program.Multipliers, (j, multiplier) => (j, multiplier / pool.Classes[j].AllRequests))];
        if (program.CanBeKept) control = new OptimalControl(chain, Chances(chain, [.. program.Mixture]));
        else WhyNotKept = Conflict(program.Kept);
    }

    /// <summary>Null if the promises can be kept.</summary>
    public string? WhyNotKept { get; }

    /// <exception cref="SolverException">The promises cannot be kept.</exception>
    public OptimalControl Control => control ?? throw new SolverException(WhyNotKept!);

    /// <summary>For each promise, the penalty for a lost customer under which the policy is optimal without it.</summary>
    public IReadOnlyList<(int Class, double Penalty)> ImpliedPenalties { get; }

    /// <summary>Solves a steady pool of classes with fees. The solution is kept with the pool.</summary>
    public static PromisedControl Of(Pool steady, CancellationToken cancellation) =>
        Solved.GetValue(steady, key => new PromisedControl(key, cancellation));

    // Each class as one without a penalty, whose fee comes to all that a sale is worth.
    private ClassValue[] ValuesOfSales(bool countsValue, double[] multipliers) => [.. pool.Classes.Select((each, j) =>
    {
        double own = countsValue ? new ClassValue(each, pool.Objective).Of(new Flow(1, each.Fee, 0)) : 0;
        double forPromise = Array.IndexOf(promised, j) is >= 0 and int row ? multipliers[row] / each.Rate.Mean : 0;
        double fee = (own + forPromise) / each.MeanDuration;
        return new ClassValue(CustomerClass.WithFee(each.Name, each.Rate, each.MeanDuration, fee), Objective.ProfitAlone);
    })];

    // One policy has the mixture's long run if it follows each plan with that plan's part of the time in the state.
    private double[] Chances(PoolChain chain, (Plan Plan, double Weight)[] mixture)
    {
        int classes = pool.Classes.Length;
        double[][] times = [.. mixture.Select(part => Array.ConvertAll(
            chain.StationaryLaw((state, j) => part.Plan.Admits[(state * classes) + j] ? Quote.Accept : Quote.Refuse),
            time => part.Weight * Math.Max(0, time)))];
        var chances = new double[chain.Space.Count * classes];
        for (int at = 0; at < chances.Length; at++)
        {
            double admitted = 0, all = 0;
            for (int k = 0; k < mixture.Length; k++)
            {
                all += times[k][at / classes];
                if (mixture[k].Plan.Admits[at]) admitted += times[k][at / classes];
            }

            bool matters = all > 0 && chain.Space.OptionFor(at / classes, at % classes) >= 0;
            chances[at] = matters ? admitted / all : mixture[0].Plan.Admits[at] ? 1 : 0;
        }

        return chances;
    }

    private string Conflict(double kept)
    {
        CustomerClass[] tight = [.. ImpliedPenalties.Where(each => each.Penalty > 0).Select(each => pool.Classes[each.Class])];
        string Shares(double part) => Words.List(tight.Select(each => Precisely(part * each.MinServed)), most: 6);
        string names = Words.List(tight.Select(each => Words.Quote(each.Name)), most: 6), units = Words.Count(pool.Units, "unit");
        const string Remedy = "Lower 'min_served', or give more units";
        return tight.Length == 1
            ? $"cannot keep the 'min_served' of {Shares(1)}: with {units}, any policy serves at most {Shares(kept)} of {names}. {Remedy}"
            : $"the 'min_served' of {names}, {Shares(1)}, cannot all be kept with {units}: if they are lowered in proportion, the most " +
                $"that any policy serves is {Shares(kept)}. {Remedy}";

        // With enough digits that a near miss does not read as the promise itself.
        string Precisely(double share) => $"{Words.Number(100 * share, Math.Clamp(2 - (int)Math.Log10(1 - kept), 3, 14))}%";
    }

    private sealed record Plan(double Value, IReadOnlyList<double> Served, BitArray Admits) : IPlan;
}
