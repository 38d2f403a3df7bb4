namespace Rotable.Sim;

/// <summary>What a random stream is for. The numbers are part of each stream's key: changing one changes results.</summary>
internal enum Purpose
{
    Arrivals = 1,
    Duration = 2,
    Lead = 3,
    Valuation = 4,
    Policy = 5,
    Routing = 6,
    Demand = 7,
    Cancellation = 8,
    Start = 9,
    Warmup = 10,
    Processes = 11,
    Instances = 12,
    Jumps = 13,
    Learning = 14,
    Batch = 20,
    Variation = 21,
    Fee = 22,
    Patience = 23,
}
