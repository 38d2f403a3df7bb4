namespace Rotable.Models;

/// <summary>Tells want of memory from other failures, and words it.</summary>
internal static class MemoryShortage
{
    public const string SmallerModel = "Make the model smaller, leave out its optimal policies, use fewer --threads";

    /// <summary>Whether memory ran out, however threads, reflection or the guards around a user's code have wrapped that.</summary>
    public static bool Caused(Exception? error) => error switch
    {
        null => false,
        OutOfMemoryException => true,
        AggregateException several => several.InnerExceptions.Any(Caused),
        _ => Caused(error.InnerException),
    };

    /// <param name="remedy">How to need less.</param>
    public static string Message(string remedy)
    {
        long megabytes = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20;
        return $"out of memory; this process may use {Words.Number(megabytes)} MB. {remedy}, or allow more memory " +
            "(the machine's, a container's limit, Slurm's --mem or DOTNET_GCHeapHardLimit)";
    }
}
