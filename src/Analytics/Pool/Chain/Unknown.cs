namespace Rotable.Analytics;

/// <summary>What is sought of a chain Q.</summary>
internal enum Unknown
{
    /// <summary>Relative values x, by Poisson's equation: gain + discount × x - Q x = right.</summary>
    Values,

    /// <summary>Chances x, by its transpose: -x Q = right.</summary>
    Law,
}
