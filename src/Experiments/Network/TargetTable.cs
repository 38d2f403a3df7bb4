using Rotable.Models;
using Rotable.Policies;

namespace Rotable.Experiments;

/// <summary>Puts the levels that a policy has computed into the table <c>targets</c>.</summary>
internal static class TargetTable
{
    public const string Name = "targets";

    private const int MostCells = 200_000;

    public static void Describe(BestTargets targets, Network? network, SolvedPolicy solved)
    {
        solved.Notes.Add(targets.Assumptions);
        double[] times = [.. targets.Times];
        if (network is null || (long)times.Length * targets.Stations > MostCells) return;
        IReadOnlyList<double?> Row(double time)
        {
            var levels = new int[targets.Stations];
            targets.Fill(time, network.Vehicles, levels);
            return [time, .. levels.Select(level => (double?)level)];
        }

        solved.Tables.Add(new ResultTable(Name, ["time", .. network.Stations.Select(station => station.Name)], [.. times.Select(Row)]));
    }
}
