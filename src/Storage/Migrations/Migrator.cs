namespace FuelCodegen.Storage;

/// <summary>Decides which migrations a database needs, and in which order.</summary>
internal static class Migrator
{
    /// <summary>Brings the recorded tables to the schema's layouts, or refuses the schema with nothing written.</summary>
    public static void Run(IBackingStore store, Schema schema, IReadOnlyList<Migration> migrations)
    {
        var pending = Metadata.Migration(store);
        var plan = Plan(Metadata.Tables(store), schema, migrations);
        var resumed = pending is null ? null : plan.Find(step => step.Rows is not null && step.From.Matches(pending.From) && step.To.Matches(pending.To));
        if (resumed is null && pending is { Stage: not MigrationStage.Copying })
        {
            throw Catalog.Mismatch(pending.To, "is midway through a migration, and has lost no row. Open the database with that migration to finish it.");
        }

        var fresh = plan.FindAll(step => step != resumed);
        Rehearse(new Catalog(store), schema, resumed, fresh);

        // There is one staging column, so the migration that holds it goes first.
        if (resumed is not null)
        {
            new MigrationRun(store, resumed).Finish(pending!);
        }
        else
        {
            MigrationRun.Abandon(store);
        }

        foreach (var step in fresh)
        {
            new MigrationRun(store, step).Start();
        }
    }

    // An opening that will be refused anyway must not migrate: the release that could open the database no longer would.
    private static void Rehearse(Catalog catalog, Schema schema, Migration? resumed, List<Migration> fresh)
    {
        // Its columns were checked when it began, and may hold its own rows by now.
        if (resumed is not null)
        {
            catalog.Follow(resumed);
        }

        foreach (var step in fresh)
        {
            catalog.ThrowIfTaken(step.To, step.From);
            catalog.Follow(step);
        }

        catalog.Check(schema);
    }

    /// <summary>The migrations that lead from recorded tables towards the schema.</summary>
    private static List<Migration> Plan(List<TableRecord> recorded, Schema schema, IReadOnlyList<Migration> migrations)
    {
        var plan = new List<Migration>();
        while (migrations.Except(plan).FirstOrDefault(step => recorded.Find(step.From.Matches) is { } stored && IsDue(step, stored)) is { } next)
        {
            plan.Add(next);
            recorded[recorded.FindIndex(next.From.Matches)] = next.To;
        }

        return plan;

        TableRecord? Declared(TableRecord table) => schema.Tables.Select(wanted => wanted.Record).FirstOrDefault(table.Matches);

        // A table of another name that fits the stored rows is their new name, unless the migration's own table still waits for them.
        bool IsDue(Migration step, TableRecord stored) => Declared(stored) is { } fitting
            ? fitting.Name != stored.Name && fitting.Name != step.From.Name && Onward(step, migrations).Any(IsAwaited)
            : Declared(step.To) is not null || migrations.Any(other => other.From.Matches(step.To));

        bool IsAwaited(Migration step) => Declared(step.To) is { } table && table.Name == step.To.Name && !recorded.Exists(table.IsSameTable);
    }

    /// <summary>A migration and all that can follow it.</summary>
    private static List<Migration> Onward(Migration first, IReadOnlyList<Migration> migrations)
    {
        List<Migration> chain = [first];
        while (migrations.Except(chain).FirstOrDefault(step => chain.Exists(earlier => earlier.To.Matches(step.From))) is { } next)
        {
            chain.Add(next);
        }

        return chain;
    }
}
