using System.Runtime.CompilerServices;
using OaProofs.Core;

// Programs that were compiled against an earlier release look for these in this assembly.
[assembly: TypeForwardedTo(typeof(InputException))]
[assembly: TypeForwardedTo(typeof(Phrase))]
[assembly: TypeForwardedTo(typeof(ProgressReport))]
[assembly: TypeForwardedTo(typeof(Setting))]
