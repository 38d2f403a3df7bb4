using System.Runtime.CompilerServices;
using Rotable.Models;

namespace Rotable.Analytics;

/// <summary>Remembers a class's last flow, since neighbouring states mostly get the same quote.</summary>
internal sealed class FlowMemo(CustomerClass customers)
{
    private Quote last = Quote.Refuse;
    private Flow flow = Flow.Of(customers, Quote.Refuse);

    public static FlowMemo[] For(Pool pool) => [.. pool.Classes.Select(customers => new FlowMemo(customers))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Flow Of(Quote quote)
    {
        if (quote != last) (last, flow) = (quote, Flow.Of(customers, quote));
        return flow;
    }
}
