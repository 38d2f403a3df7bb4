using Rotable.Sim;

namespace Rotable.Experiments;

internal static class Learning
{
    /// <summary>A way to make a policy anew for each replication, if it learns; null if replications may share it.</summary>
    /// <exception cref="PolicyException">It learns, and the same object is made each time.</exception>
    public static Func<TPolicy>? Anew<TModel, TEvent, TPolicy>(TPolicy? policy, Func<TPolicy> make)
        where TEvent : struct => policy is not ILearner<TModel, TEvent> ? null
        : !ReferenceEquals(policy, make()) ? make
        : throw new PolicyException("learns, so each replication needs its own; make a new one in the function that is given to With");

    /// <summary>An event's name in a trace.</summary>
    public static string Name<T>(T kind)
        where T : struct, Enum => System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(kind.ToString());
}
