using System.Runtime.CompilerServices;
using Rotable.Experiments;

// Programs compiled against the first release look for these in this assembly.
[assembly: TypeForwardedTo(typeof(Comparison))]
[assembly: TypeForwardedTo(typeof(ExperimentResults))]
[assembly: TypeForwardedTo(typeof(InputException))]
[assembly: TypeForwardedTo(typeof(PointResult))]
[assembly: TypeForwardedTo(typeof(PolicyResult))]
[assembly: TypeForwardedTo(typeof(Problem))]
[assembly: TypeForwardedTo(typeof(ResultRow))]
[assembly: TypeForwardedTo(typeof(ResultTable))]
[assembly: TypeForwardedTo(typeof(RunOptions))]
[assembly: TypeForwardedTo(typeof(RunProgress))]
