namespace Rotable.Sim;

/// <summary>What one piece of a pool's cycle has brought since time 0, for all classes.</summary>
internal readonly record struct PieceTotals(double Time, double BusyTime, double Lost, double Arrivals);
