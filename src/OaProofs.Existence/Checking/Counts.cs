using System.Numerics;
using System.Runtime.InteropServices;

namespace OaProofs.Existence.Checking;

/// <summary>
/// A number of runs for each cell or each margin, and zeros to fill the last block. The processor works on a block at
/// once, modulo 256. That is exact for a column that can be added, as none of its levels has more than 255 runs.
/// </summary>
internal readonly struct Counts(int length)
{
    public Vector<byte>[] Blocks { get; } = new Vector<byte>[(length + Vector<byte>.Count - 1) / Vector<byte>.Count];

    public Span<byte> Entries => MemoryMarshal.AsBytes(Blocks.AsSpan());
}
