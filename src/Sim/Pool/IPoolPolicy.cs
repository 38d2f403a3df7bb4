using Rotable.Models;

namespace Rotable.Sim;

/// <summary>Decides whom a pool serves, and at what price.</summary>
public interface IPoolPolicy
{
    /// <summary>Answers a request. Every request is shown, and one that does not fit must be refused.</summary>
    Quote Decide(in PoolRequest request, PoolState state);

    /// <summary>
    /// The policy for one replication. Replications run on several threads, so one that remembers anything returns a fresh copy,
    /// unless it is an <see cref="ILearner{TModel, TEvent}"/>.
    /// </summary>
    IPoolPolicy ForReplication() => this;

    /// <summary>A price below which the class is never quoted. Customers who would not pay it are then not simulated.</summary>
    double LowestPrice(int customerClass) => 0;
}

/// <summary>
/// A policy whose answer depends only on the request's class and the busy units by class or resource. With exponential durations,
/// no leads and no queue it gets an exact value, and the vector engine can run it.
/// </summary>
public interface IStatePolicy : IPoolPolicy;
