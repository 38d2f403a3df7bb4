using Rotable.Analytics;
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;
using Rotable.Sim;
using Samples;

// With objects: solve and simulate directly.
var pool = new Pool(20, [CustomerClass.WithDemand("walk-in", DemandCurve.Exponential(18, 1), Distribution.Exponential(20))]);
var surge = new SurgePricing(pool, price: 2.5, surge: 1.25, aboveShare: 0.9);
PoolPerformance mine = StatePolicyValue.Evaluate(pool, surge), best = new OptimalDynamic(pool).Evaluate()!;
Console.WriteLine($"Surge pricing earns {mine.Profit:F4}, or {mine.Profit / best.Profit:P1} of the optimal {best.Profit:F4}.");

var simulation = new PoolSimulation(pool, surge, span: 1e6, new ReplicationKey(Seed: 1));
simulation.RunUntil(1e6);
Console.WriteLine($"One long simulation gives {simulation.Totals.Profit / simulation.Totals.Time:F4}.");

// With an experiment file: warm-up, intervals and verdicts come with it.
string file = Path.Combine(AppContext.BaseDirectory, "surge.yaml");
ExperimentResults results = Experiment.Load(file, new LoadOptions { Plugins = [typeof(SurgePricing).Assembly] }).Run();
Console.WriteLine(string.Join('\n', [.. results.Points.Single().Conclusion, results.Agreement]));
return results.Passed ? 0 : 1;
