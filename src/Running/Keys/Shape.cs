using Rotable.Models;

namespace Rotable.Running;

/// <summary>What a value looks like in a file. The schema and the reference are both written from this.</summary>
internal abstract record Shape;

internal sealed record NumberShape(Allowed Allowed) : Shape;

internal sealed record WordShape(IReadOnlyList<string> Words) : Shape;

internal sealed record TextShape : Shape;

internal sealed record FlagShape : Shape;

internal sealed record EmptyShape : Shape;

internal sealed record AnyShape : Shape;

internal sealed record ListShape(Shape Item, int Least, int Most) : Shape;

/// <summary>A map with these keys and, if there is a shape for them, any others.</summary>
internal sealed record MapShape(IReadOnlyList<Key> Keys, Shape? Others = null) : Shape;

/// <summary>A map whose <c>type</c> decides its other keys. If it is open, plug-ins add types.</summary>
internal sealed record TypedShape(IReadOnlyList<Variant> Types, IReadOnlyList<Key> Common, string? DefaultType, bool IsOpen) : Shape;

internal sealed record OneOfShape(IReadOnlyList<Shape> Options) : Shape;

/// <summary>A shape that many keys share, and that is spelt out once.</summary>
internal sealed record SharedShape(string Name, Shape Shape) : Shape;
