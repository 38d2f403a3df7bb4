namespace Rotable.Sim;

/// <summary>
/// A policy that keeps state during a replication. An experiment makes a new one for each, so it needs no locks, and results do not
/// depend on threads. Implement it beside the policy's own interface.
/// </summary>
/// <typeparam name="TModel"><c>Pool</c>, <c>Network</c> or <c>Inventory</c>.</typeparam>
/// <typeparam name="TEvent"><see cref="PoolEvent"/>, <see cref="NetworkEvent"/> or <see cref="InventoryEvent"/>.</typeparam>
public interface ILearner<in TModel, TEvent>
    where TEvent : struct
{
    /// <summary>Called at time 0, before anything else.</summary>
    /// <param name="model">The model that is run.</param>
    /// <param name="stream">Random numbers for the policy alone: drawing them changes no customer.</param>
    void Begin(TModel model, RandomStream stream)
    {
    }

    /// <summary>Called after each thing that happens, in order.</summary>
    void Observe(in TEvent happened)
    {
    }
}

internal static class Learners
{
    /// <summary>Begins a policy if it learns, and returns what tells it of events; null if it does not.</summary>
    public static Action<TEvent>? Begin<TModel, TEvent>(object? policy, TModel model, ReplicationKey key)
        where TEvent : struct => policy is ILearner<TModel, TEvent> learner ? Begin(learner, model, key) : null;

    /// <summary>The same action, with whatever it throws reported as the error of a user's code.</summary>
    public static Action<T> Guarded<T>(Action<T> action, string who = "") => value =>
    {
        try
        {
            action(value);
        }
        catch (Exception error) when (error is not PolicyException)
        {
            throw PolicyException.Threw(error, who);
        }
    };

    // Apart, so that only a policy that learns pays for the closures.
    private static Action<TEvent> Begin<TModel, TEvent>(ILearner<TModel, TEvent> learner, TModel model, ReplicationKey key)
        where TEvent : struct
    {
        Guarded<TModel>(each => learner.Begin(each, new RandomStream(key.Stream(Purpose.Learning))))(model);
        return Guarded<TEvent>(happened => learner.Observe(happened));
    }
}
