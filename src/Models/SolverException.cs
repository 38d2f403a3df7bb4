namespace Rotable.Models;

/// <summary>A valid problem has no answer that can be trusted: it is too large, or an iteration did not settle.</summary>
/// <param name="message">The cause and the alternative.</param>
public sealed class SolverException(string message) : Exception(message);
