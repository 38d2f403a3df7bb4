using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Rotable.Models;

/// <summary>Opens a user's file for reading, even while a spreadsheet has it open.</summary>
internal static class SharedFile
{
    public static FileStream OpenRead(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (IOException error) when (FileErrors.IsLocked(error) && !OperatingSystem.IsWindows())
        {
            // Locks on Unix are only advice, but .NET has no way to open one file without heeding them.
            int descriptor = Open(Encoding.UTF8.GetBytes(path + '\0'), flags: 0);
            if (descriptor < 0) throw;
            return new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Read);
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);
}
