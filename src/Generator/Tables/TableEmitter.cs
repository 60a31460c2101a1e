using FuelCodegen.Generator.Emit;
using FuelCodegen.Generator.Text;

namespace FuelCodegen.Generator.Tables;

/// <summary>Writes a table's definition, its migration, and the properties that put it on every store and transaction.</summary>
internal static class TableEmitter
{
    private const string Storage = $"global::{TableDeclaration.Namespace}";

    public static string Emit(TableModel table)
    {
        var code = FileEmitter.Start(table.Scope.Namespace, table.Suppressions);
        FileEmitter.Part(code, table.Scope, [], [], () =>
        {
            Definition(code, table);
            if (table.Older is { } older)
            {
                Migrations(code, table, older);
            }

            foreach (string line in table.Helpers.Prepend(""))
            {
                _ = line.Length == 0 ? code.Gap() : code.Line(line);
            }
        });
        Accessors(code, table);
        return code.ToString();
    }

    private static string Access(bool isPublic) => isPublic ? "public" : "internal";

    /// <summary>The runtime's type for a role, such as <c>SparseReader&lt;K, V, P&gt;</c> for Reader.</summary>
    private static string TypeOf(TableModel table, string role)
    {
        string name = table.Blueprint == Blueprint.Plain && role != "Table" ? "Table" + role : table.Blueprint + role;
        string primaryKey = table.Blueprint == Blueprint.Sparse ? $", {table.PrimaryKeyType ?? $"{Storage}.Unit"}" : "";
        return $"{Storage}.{name}<{table.Types.Key}, {table.Types.Value}{primaryKey}>";
    }

    private static void Definition(CodeWriter code, TableModel table)
    {
        string header = $"{Access(table.IsPublic)} static {TypeOf(table, "Table")} Table";
        code.Summary($"The table in column {table.Column}, to be listed in a database's schema.");
        if (table.IsBroken)
        {
            string message = Syntax.Literal($"The declaration of {table.Scope.DisplayName} has an error.");
            code.Line($"{header} => throw new global::System.InvalidOperationException({message});");
            return;
        }

        code.Line($"{header} {{ get; }} = new(");
        using (code.Indented())
        {
            code.Line($"name: {Syntax.Literal(table.Scope.SimpleName)},").Line($"column: {table.Column},");
            code.Lines(table.Arguments.Select(argument => argument + ","));
            code.Line($"layout: {Syntax.Literal(table.Layout)}){(table.DefinesHeight ? " { DefinesHeight = true }" : "")};");
        }
    }

    private static void Migrations(CodeWriter code, TableModel table, OlderVersion older)
    {
        string header = $"{Access(table.IsPublic && older.IsPublic)} static {Storage}.Migration Migration";
        string convert = $"global::System.Func<{older.Types.Key}, {older.Types.Value}, ({table.Types.Key} Key, {table.Types.Value} Value)>";
        code.Summary("Leads from the older version to this one, giving each row its new key and value.")
            .Line($"{header}({convert} convert) =>");
        using (code.Indented())
        {
            code.Line($"{Storage}.Migration.Create({older.Name}.Table, Table, convert);");
        }

        if (older.Types == table.Types)
        {
            code.Summary("Leads from the older version to this one, re-encoding each row as it is.")
                .Line($"{header}() => Migration(static (key, value) => (key, value));");
        }
    }

    private static void Accessors(CodeWriter code, TableModel table)
    {
        string name = Syntax.Xml(table.Scope.DisplayName);
        using var accessors = code.Summary($"Puts the table {name} on every store and transaction.")
            .Block($"{Access(table.IsPublic)} static class {table.Accessors}");
        Accessor("IReadableStore", "store", "Reader", $"Reads the table {name}.");
        Accessor("StorageTransaction", "transaction", "Writer", $"Reads and writes the table {name}.");

        void Accessor(string receiver, string parameter, string role, string summary)
        {
            // A parameter may not share its name with the property.
            parameter += parameter == table.Scope.SimpleName ? "2" : "";
            using var extension = code.Gap().Block($"extension({Storage}.{receiver} {parameter})");
            string property = Syntax.Identifier(table.Scope.SimpleName);
            code.Summary(summary).Line($"public {TypeOf(table, role)} {property} => new({parameter}, {table.Scope.Name}.Table);");
        }
    }
}
