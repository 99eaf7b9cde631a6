using System.Numerics;
using OaProofs.Core;

namespace OaProofs.Lp.Algebra;

/// <summary>
/// Multiplies by Q = I − Aᵀ(AAᵀ)⁻¹A, the projector along independent equations Ax = b, modulo a prime and without
/// forming Q. AAᵀ is invertible modulo the prime, so these are the residues of the true values.
/// </summary>
internal sealed class ModularProjector
{
    private readonly List<Block> blocks = [];
    private readonly Block?[] blockOf;
    private readonly int[] positionInBlock;
    private readonly Job job;

    private ModularProjector(Echelon equations, Prime prime, Job job)
    {
        Prime = prime;
        this.job = job;
        blockOf = new Block[equations.Size];
        positionInBlock = new int[equations.Size];
        var linked = new DisjointSets(equations.Size);
        foreach (var indexes in equations.Independent.Select(row => row.Normal.Indexes))
        {
            Array.ForEach(indexes, index => linked.Join(indexes[0], index));
        }

        foreach (var rows in equations.Independent.GroupBy(row => linked.Least(row.Normal.Indexes[0])))
        {
            AddBlock([.. rows]);
        }
    }

    public Prime Prime { get; }

    /// <summary>For the first prime from this one on that divides no pivot of AAᵀ and no denominator of b.</summary>
    public static ModularProjector Of(Echelon equations, Prime first, Job job)
    {
        for (var prime = first; ; prime = prime.Next())
        {
            job.Report("factorising the equations");
            var projector = new ModularProjector(equations, prime, job);
            if (projector.blocks.All(block => block.Gram.IsRegular)
                && !equations.Independent.Any(row => prime.Divides(row.Side.Denominator)))
            {
                return projector;
            }
        }
    }

    /// <summary>The solution of least norm, x0.</summary>
    public Residue[] Origin() => Assemble(new Residue[blockOf.Length], block =>
        block.Matrix.Combine(block.Gram.Solve(Array.ConvertAll(block.Rows, row => Prime.Of(row.Side)))));

    /// <summary>Qv.</summary>
    public Residue[] Project(Residue[] vector) => Assemble([.. vector], block =>
    {
        var part = Array.ConvertAll(block.Variables, variable => vector[variable]);
        return part.Zip(block.Matrix.Combine(block.Weights(part)), (whole, along) => whole - along);
    });

    /// <summary>A function that gives the non-zero entries of Qa at these variables alone.</summary>
    public Func<SparseVector, IEnumerable<(int Index, Residue Value)>> Onto(HashSet<int> variables)
    {
        var wanted = variables.ToLookup(variable => blockOf[variable]);
        IEnumerable<(int Index, Residue Value)> Within(Block block, IEnumerable<(int, BigInteger)> entries)
        {
            var part = new Residue[block.Variables.Length];
            foreach (var (variable, value) in entries)
            {
                part[positionInBlock[variable]] = Prime.Of(value);
            }

            var weights = block.Weights(part);
            var columns = block.Matrix.Transposed;
            return from variable in wanted[block]
                   let position = positionInBlock[variable]
                   let along = Residue.Dot(columns.Indexes[position], columns.Values[position], weights, Prime)
                   select (variable, part[position] - along);
        }

        return vector => vector.Entries().GroupBy(entry => blockOf[entry.Index])
            .Where(part => wanted.Contains(part.Key))
            .SelectMany(part => part.Key is { } block
                ? Within(block, part)
                : part.Where(e => variables.Contains(e.Index)).Select(e => (e.Index, Value: Prime.Of(e.Value))))
            .Where(entry => !entry.Value.IsZero);
    }

    private void AddBlock(LinearRow[] rows)
    {
        int[] variables = [.. rows.SelectMany(row => row.Normal.Indexes).Distinct().Order()];
        foreach (var (position, variable) in variables.Index())
        {
            positionInBlock[variable] = position;
        }

        var local = job.Each(rows).Select(row => row.Rename(variable => positionInBlock[variable]));
        var matrix = LinearRow.Matrix(variables.Length, local).Convert(Prime.Of);
        var gram = new GramFactor<Residue>(matrix, job.Cancellation);
        gram.Factorise(
            Array.ConvertAll(variables, _ => Prime.Of(BigInteger.One)),
            new Residue[rows.Length],
            (pivot, _) => pivot.IsZero ? pivot : pivot.Inverse(),
            job.Cancellation);
        blocks.Add(new(variables, rows, matrix, gram));
        Array.ForEach(variables, variable => blockOf[variable] = blocks[^1]);
    }

    private Residue[] Assemble(Residue[] whole, Func<Block, IEnumerable<Residue>> onBlock)
    {
        foreach (var block in job.Each(blocks))
        {
            foreach (var (variable, value) in block.Variables.Zip(onBlock(block)))
            {
                whole[variable] = value;
            }
        }

        return whole;
    }

    /// <summary>Equations that share no variable with the others. Q has no entry between two blocks.</summary>
    private sealed record Block(
        int[] Variables, LinearRow[] Rows, SparseMatrix<Residue> Matrix, GramFactor<Residue> Gram)
    {
        /// <summary>The weights of the rows whose sum is v − Qv.</summary>
        public Residue[] Weights(Residue[] vector) => Gram.Solve(Matrix.Transposed.Combine(vector));
    }
}
