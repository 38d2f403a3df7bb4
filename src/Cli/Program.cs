using System.Runtime.InteropServices;
using Rotable.Cli;

// The first Ctrl-C or SIGTERM lets the run save what it has; a second one ends the process at once.
using var interruption = new CancellationTokenSource();
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

// Past a limit on file size (SIGXFSZ), the write should fail with a message rather than end the process.
using var onTooLarge = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create((PosixSignal)25, signal => signal.Cancel = true);
return Tool.Run(args, Terminal.System(), interruption.Token);
