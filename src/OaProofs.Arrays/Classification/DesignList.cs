using System.Collections;
using System.Collections.Immutable;
using System.Numerics;

namespace OaProofs.Arrays.Classification;

/// <summary>
/// Arrays of one size, packed into as few bits an entry as their levels need. An array's slot has a plane of bits for
/// each binary digit of the levels.
/// </summary>
internal sealed class DesignList(ArrayFamily family, int factors) : IReadOnlyList<FactorialDesign>
{
    // Pages let a long list grow without being copied.
    private const int PageSize = 64;

    private readonly ImmutableArray<int> levels = family.FirstLevels(factors);
    private readonly int planes = BitOperations.Log2((uint)family.Symbols - 1) + 1;
    private readonly int planeBytes = ((family.Runs * factors) + 7) / 8;
    private readonly List<byte[]> pages = [];

    public ArrayFamily Family => family;

    public int Factors => factors;

    public int Count { get; private set; }

    public FactorialDesign this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            var cells = new byte[family.Runs * factors];
            for (var plane = 0; plane < planes; plane++)
            {
                var bits = Slot(index)[(plane * planeBytes)..];
                for (var cell = 0; cell < cells.Length; cell++)
                {
                    cells[cell] |= (byte)(Bit(bits[cell / 8], cell % 8) << plane);
                }
            }

            return new(family.Runs, levels, cells);
        }
    }

    public void Add(FactorialDesign design)
    {
        var slot = NewSlot();
        var cells = design.Cells;
        for (var plane = 0; plane < planes; plane++)
        {
            var bits = slot[(plane * planeBytes)..];
            for (var cell = 0; cell < cells.Length; cell++)
            {
                bits[cell / 8] |= (byte)(Bit(cells[cell], plane) << (cell % 8));
            }
        }
    }

    public void AddRange(DesignList other)
    {
        for (var index = 0; index < other.Count; index++)
        {
            other.Slot(index).CopyTo(NewSlot());
        }
    }

    public IEnumerator<FactorialDesign> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static int Bit(byte value, int place) => (value >> place) & 1;

    private Span<byte> NewSlot()
    {
        if (Count % PageSize == 0)
        {
            pages.Add(new byte[PageSize * planes * planeBytes]);
        }

        return Slot(Count++);
    }

    private Span<byte> Slot(int index)
    {
        var (page, place) = Math.DivRem(index, PageSize);
        var slotBytes = planes * planeBytes;
        return pages[page].AsSpan(place * slotBytes, slotBytes);
    }
}
