using Rotable.Experiments;
using Rotable.Models;
using Rotable.Running;
using Samples;

var pool = new Pool(10, [CustomerClass.WithFee("drivers", rate: 7, Distribution.Lognormal(mean: 1, sd: 0.5), fee: 12)]);
Scenario crews = Model.Compare(
    ("one-mechanic", new ChargingSite(pool, mechanics: 1)),
    ("two-mechanics", new ChargingSite(pool, mechanics: 2)));

string folder = args is [var given] ? given : "results/breakdowns";
ExperimentResults results = Experiment.Of(crews, new() { Name = "Is a second mechanic worth it?", TimeUnit = "hour" })
    .Run(new RunOptions { Folder = folder });
Console.WriteLine($"{results}\nThe report is {Path.Combine(folder, "report.html")}");
return results.Passed ? 0 : 1;
