using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Experiments;

/// <summary>Turns a failure while solving or simulating into a fault at the place in the file that asked for the work.</summary>
internal static class PolicyFaults
{
    public static TResult Blame<TResult>(Field field, Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is SolverException or ModelException or PolicyException)
        {
            string message = error is ModelException invalid ? $"{invalid.ParamName} {invalid.Reason}" : error.Message;
            throw new InputException(new Problem(field.Node.Place, field.Path, message));
        }
    }
}
