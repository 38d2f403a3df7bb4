#:package Rotable.Experiments@1.1.0
#:property PublishAot=false

// A whole study in one file, with no project and no YAML: dotnet run samples/HowManyRooms.cs
using Rotable.Experiments;
using Rotable.Models;
using Rotable.Policies;

static Pool Hotel(int rooms) => new(rooms, [
    CustomerClass.WithFee("business", rate: 6, Distribution.Exponential(2), fee: 300),
    CustomerClass.WithFee("holiday", rate: 5, Distribution.Exponential(4), fee: 200)]);

ExperimentResults results = Experiment
    .SweepOver("rooms", [20, 25, 30, 35], rooms => new PoolScenario(Hotel(rooms))
        .With(pool => new CompleteSharing(pool))
        .With(pool => new TrunkReservation(pool, [rooms, rooms - 3])))
    .Run();

foreach (PointResult point in results.Points) Console.WriteLine($"{point.Label}: {point["trunk-reservation", "profit"]}");
Console.WriteLine(results.Agreement);
return results.Passed ? 0 : 1;
