namespace Rotable.Sim;

/// <summary>
/// Metrics of your own for a built-in model, which get intervals and rows like its own. A file lists the class under <c>metrics</c>.
/// Threads share it, so keep what a replication counts in <see cref="Start"/>.
/// </summary>
/// <inheritdoc cref="ILearner{TModel, TEvent}" path="/typeparam"/>
public interface IMetrics<in TModel, in TEvent>
{
    /// <summary>Makes the tallies of one replication, and returns what is to be called for each of its events.</summary>
    Action<TEvent> Start(TModel model, Replication replication);
}
