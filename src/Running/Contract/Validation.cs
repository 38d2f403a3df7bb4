using Rotable.Models;
using Rotable.Sim;

namespace Rotable.Running;

/// <summary>Reports a failure of solving or simulating as an error at the place that asked for the work.</summary>
public static class Validation
{
    /// <summary>Where an experiment that was built in C# is said to stand.</summary>
    internal static readonly Place InCode = new("experiment", 0);

    /// <summary>Does the work, and turns a solver's, model's or policy's exception into an <see cref="InputException"/>.</summary>
    /// <param name="field">The value that asked for the work; null if there is no file.</param>
    /// <param name="key">What to name in its place.</param>
    /// <param name="work">The work.</param>
    public static TResult At<TResult>(Field? field, string key, Func<TResult> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is SolverException or ModelException or PolicyException)
        {
            string message = error is ModelException invalid ? $"{invalid.ParamName} {invalid.Reason}" : error.Message;
            throw new InputException(error, new Problem(field?.Node.Place ?? InCode, field?.Path ?? key, message));
        }
    }
}
