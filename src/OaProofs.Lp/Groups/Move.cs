using System.Numerics;
using System.Runtime.InteropServices;
using OaProofs.Lp.Algebra;

namespace OaProofs.Lp.Groups;

/// <summary>A variable that a permutation moves, and where to.</summary>
internal readonly record struct Move(int From, int To)
{
    /// <summary>The rows that a permutation alters, and what it adds to each. Only moved columns are read.</summary>
    public static IEnumerable<(int Number, SparseVector Change)> Changes(SparseMatrix<BigInteger> rows, Move[] moves)
    {
        var columns = rows.Transposed;
        var changes = new Dictionary<int, List<(int Index, BigInteger Value)>>();
        void Add(int variable, int column, int sign)
        {
            foreach (var (k, row) in columns.Indexes[column].Index())
            {
                var entries = CollectionsMarshal.GetValueRefOrAddDefault(changes, row, out _) ??= [];
                var value = sign * columns.Values[column][k];
                if (entries is [.., var last] && last.Index == variable)
                {
                    value += last.Value;
                    entries.RemoveAt(entries.Count - 1);
                }

                if (!value.IsZero)
                {
                    entries.Add((variable, value));
                }
            }
        }

        // Each moved variable is the end of one move, where it gains one coefficient and loses its own.
        foreach (var (from, to) in moves)
        {
            Add(to, column: from, sign: 1);
            Add(to, column: to, sign: -1);
        }

        return changes.Where(row => row.Value.Count > 0).Select(row => (row.Key, SparseVector.Of(row.Value)));
    }
}
