namespace Rotable.Models;

/// <summary>A model or a policy was given a value that it cannot take.</summary>
/// <param name="paramName">The parameter at fault.</param>
/// <param name="reason">What is wrong with it, in words for the user.</param>
public sealed class ModelException(string paramName, string reason) : ArgumentException(reason, paramName)
{
    /// <summary>What is wrong, without the parameter's name.</summary>
    public string Reason { get; } = reason;
}
