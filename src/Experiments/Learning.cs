using Rotable.Sim;

namespace Rotable.Experiments;

internal static class Learning
{
    /// <summary>For a learner that is measured after a warm-up.</summary>
    public const string Note = "It learns as it goes. The warm-up lasts until no drift shows, which a policy that changes later can " +
        "deceive; 'warmup: none' measures it over a horizon of your choice.";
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
