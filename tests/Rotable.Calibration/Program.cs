using Rotable.Calibration;

if (args.Length > 0 && !(int.TryParse(args[0], out int asked) && asked > 0))
{
    Console.Error.WriteLine("Usage: Rotable.Calibration [SEEDS [PART OF A SCENARIO'S NAME]...]");
    return 2;
}

int seeds = args.Length > 0 ? int.Parse(args[0], System.Globalization.CultureInfo.InvariantCulture) : 1000;
Console.WriteLine("| Scenario | Seeds | Main metric | Blocking | All rows | Inconclusive | False alarms |");
Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
List<Coverage> all = [];
foreach (CalibrationCase scenario in CalibrationCase.All.Where(each => args.Length < 2 || args[1..].Any(each.Name.Contains)))
{
    Coverage found = scenario.Measure(seeds);
    all.Add(found);
    Console.WriteLine($"| {scenario.Name} | {found.Runs} | {found.Main} | {found.Blocking} | {found.AllRows} | {found.Inconclusive} | " +
        $"{found.FalseAlarms} |");
}

// At one false alarm in 1,000 runs, a count three standard deviations above the expected one is evidence against the promise.
double allowed = all.Sum(found => found.Runs) / 1000.0;
bool passed = all.Count > 0 && all.TrueForAll(found => found.IsInRange)
    && all.Sum(found => found.FalseAlarms) <= allowed + (3 * Math.Sqrt(allowed));
Console.WriteLine(passed ? "\nCoverage is as near to 95% as chance allows, and false alarms are at the stated rate."
    : "\nThe calibration FAILED.");
return passed ? 0 : 1;
