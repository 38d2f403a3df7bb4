namespace Rotable.Running;

/// <summary>
/// The 128-bit FNV-1a hash (Fowler, Noll and Vo) of a text's characters. It tells apart texts that differ by accident, and unlike the
/// system's hashes it loads no native library, which would cost a small run a large part of its time.
/// </summary>
internal readonly record struct Fingerprint(ulong High, ulong Low)
{
    public static Fingerprint Of(string text)
    {
        ulong high = 0x6C62272E07BB0142, low = 0x62B821756295C58D;
        foreach (char c in text)
        {
            // The prime is 2^88 + 0x13B.
            ulong mixed = low ^ c;
            high = (high * 0x13B) + Math.BigMul(mixed, 0x13B, out low) + (mixed << 24);
        }

        return new Fingerprint(high, low);
    }
}
