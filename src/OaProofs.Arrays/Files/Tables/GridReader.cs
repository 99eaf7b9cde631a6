using OaProofs.Core;
using OaProofs.IO;

namespace OaProofs.Arrays.Files.Tables;

/// <summary>Tells a workbook from a text, and has it cut into cells.</summary>
internal static class GridReader
{
    private const char Undecodable = '\ufffd';

    /// <summary>The start of an .xls workbook, and of any with a password.</summary>
    private static ReadOnlySpan<byte> CompoundFileMark => [0xd0, 0xcf, 0x11, 0xe0];

    public static Grid Read(FileContent content, ReadOptions options)
    {
        // A JMP table starts with 65535 as a 32-bit number, in the byte order of the machine that saved it.
        if (content.Start(sizeof(int)) is [0xff, 0xff, 0, 0] or [0, 0, 0xff, 0xff])
        {
            throw InputException.Of(
                $"a JMP data table (.jmp) is not read", $"in JMP, use File > Export to save it as CSV or .xlsx");
        }

        if (content.Length > Limits.TableBytes)
        {
            throw new InputException($"only an OApackage file may hold more than {Limits.TableBytes >> 20} MiB");
        }

        var bytes = content.Start(Limits.TableBytes);
        if (IsZip(bytes))
        {
            return Workbook.Read(bytes, options);
        }

        if (bytes.StartsWith(CompoundFileMark))
        {
            throw InputException.Of(
                $"this is an .xls workbook or one with a password", $"save it as plain .xlsx or CSV");
        }

        var text = InputFile.Decode(bytes);
        return IsText(text)
            ? TextGrid.Read(text, options)
            : throw InputException.Of(
                $"this is neither text, nor an .xlsx workbook, nor an OApackage file", $"export the table as CSV");
    }

    /// <summary>A zip record starts with PK and two bytes for its kind, which are too small to be text.</summary>
    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', < 8, < 9, ..];

    /// <summary>Whether at most a tenth of the characters are ones that no text has.</summary>
    private static bool IsText(string text) => text.Count(c => c is < '\t' or Undecodable) <= text.Length / 10;
}
