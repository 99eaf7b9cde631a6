using OaProofs.Core;

namespace OaProofs.Arrays.Files;

/// <summary>The largest array or table that is read.</summary>
internal static class Limits
{
    public const int Rows = 100_000;
    public const int Columns = 4096;
    public const int Cells = 1 << 22;
    public const int Lines = 1 << 18;
    public const int LineLength = 1 << 17;

    /// <summary>The largest array still fits in a table with its names, run numbers and some responses.</summary>
    public const int TableCells = Cells + (Cells / 4);

    /// <summary>An open quote makes one record of a whole text, and Sep takes records below 2^24 characters.</summary>
    public const int TableBytes = 15 << 20;

    /// <summary>A small workbook can show one long string in every cell.</summary>
    public const int Characters = 1 << 26;

    public static void Check(long rows, long columns, int mostCells = Cells)
    {
        if (rows > Rows || columns > Columns || rows * columns > mostCells)
        {
            throw new InputException(
                $"a table of {rows} rows and {columns} columns is past the limit of {Rows} rows, {Columns} columns "
                + $"and {mostCells} cells");
        }
    }
}
