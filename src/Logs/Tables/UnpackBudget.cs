using Rotable.Models;

namespace Rotable.Logs;

/// <summary>What one file on disk may still unpack to, through however many layers.</summary>
internal sealed class UnpackBudget(long fileBytes)
{
    private double spent;

    public double Left => Math.Clamp(fileBytes * LogLimits.Expansion, 16 << 20, LogLimits.UnpackedBytes) - spent;

    /// <param name="bytes">The size of something unpacked.</param>
    /// <param name="held">How much of it is held in memory at once.</param>
    /// <param name="isAll">False if the counting stopped early.</param>
    /// <exception cref="LogException">That is too much.</exception>
    public void Spend(double bytes, double held = 0, bool isAll = true)
    {
        spent += bytes;
        if (Left >= 0 && held <= LogLimits.HeldBytes) return;
        throw LogException.PastLimit($"unpacks to {(isAll ? "" : "more than ")}{Words.Number(spent / (1 << 20), 3)} MB; " +
            $"the limits are {LogLimits.Expansion} times the file's size, {LogLimits.UnpackedBytes >> 30} GB in all and " +
            $"{LogLimits.HeldBytes >> 20} MB held in memory. Unpack it, or save it as plain CSV");
    }
}
