namespace Rotable.Experiments;

/// <summary>One validation error in an experiment.</summary>
/// <param name="Source">The file, or the option, in which it stands.</param>
/// <param name="Line">The line, from 1; 0 if there is none.</param>
/// <param name="Key">The dotted path of the value; empty if the error is not in one value.</param>
/// <param name="Message">The cause, and what is allowed.</param>
public sealed record Problem(string Source, int Line, string Key, string Message)
{
    internal Problem(Place place, string key, string message)
        : this(place.Source, place.Line, key, message)
    {
    }

    /// <summary>The error as <c>file:line: key: message</c>.</summary>
    public override string ToString() => $"{Source}{(Line > 0 ? $":{Line}" : "")}: {(Key.Length > 0 ? $"{Key}: " : "")}{Message}";
}

/// <summary>An experiment cannot be run as written.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports these errors.</summary>
    public InputException(params IEnumerable<Problem> problems) => Problems = [.. problems.Distinct().OrderBy(problem => problem.Line)];

    internal InputException(Exception cause, Problem problem)
        : base(null, cause) => Problems = [problem];

    /// <summary>Every error found, in the order of the file.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <inheritdoc/>
    public override string Message => string.Join('\n', Problems);
}
