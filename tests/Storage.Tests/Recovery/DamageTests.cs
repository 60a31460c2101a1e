using FuelCodegen.Storage.RocksDb;

namespace FuelCodegen.Storage.Tests.Recovery;

/// <summary>
/// The rule: opening gives an unbroken run of commits that holds every acknowledged durable one, or it fails as corrupt.
/// </summary>
public class DamageTests
{
    private const int Rounds = 40;

    private static readonly Crash Durable = Crash.Make(durable: true, twoLogs: false);

    [Theory]
    [InlineData(true, false)]
    [InlineData(true, true)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public void Damage_anywhere_in_the_logs_keeps_the_rule_and_a_salvage_reaches_the_last_intact_block(bool durable, bool twoLogs)
    {
        var crash = Crash.Make(durable, twoLogs);
        Assert.Equal(Outcome.Opened(Crash.Last), crash.Files.Open());

        var random = new Random(twoLogs ? 2 : 1);
        Assert.All(Enumerable.Range(0, Rounds).Select(_ => crash.Damage(random)), damage =>
        {
            var outcome = damage.Files.Open();

            Assert.True(outcome.Height == crash.IntactIn(damage.Files), $"With {damage.What}: {outcome}");
            Assert.True(!durable || outcome.Height == Crash.Last || outcome.Refusal is not null, $"With {damage.What}: {outcome}");
        });
    }

    [Fact]
    public void Any_flipped_bit_of_a_length_is_found_even_with_no_lower_bound()
    {
        var files = Durable.While(39).SetItem(Image.Unflushed, []);

        // RocksDB takes a length that reaches beyond the end of the file for a last write that was cut short.
        Assert.All([Durable[33], Durable[39]], commit => Assert.All(Enumerable.Range(0, 16), bit =>
        {
            using var copy = files.Flip(commit.Log, commit.Start + 4 + (bit / 8), bit % 8).Restore();
            Assert.Contains($"cannot be read beyond byte {commit.Start}.", Fails(StorageErrorKind.Corrupt, () => copy.Open()));
        }));
    }

    [Fact]
    public void A_salvage_reports_its_height_keeps_what_it_cut_and_leaves_a_database_like_any_other()
    {
        string log = Durable[20].Log;
        var files = Durable.Files.Flip(log, Durable[20].Start + 100, bit: 0);
        using var copy = files.Restore();

        var store = RocksDbStore.Open(copy.Folder, new RocksDbOptions { Salvage = true });
        Files crashedAgain;
        using (var database = Database.Open(store, TestTables.All))
        {
            Chain.Commit(database, 20);
            crashedAgain = Image.Of(copy.Folder);
        }

        string aside = Path.Combine(copy.Folder, "salvage-1");
        Assert.Equal(
            $"Salvaged up to height 19: the write-ahead log {log} cannot be read beyond byte {Durable[20].Start}. " +
            $"What was given up is in {aside}.",
            store.Salvaged?.ToString());
        Assert.Equal(files[log], File.ReadAllBytes(Path.Combine(aside, log)));
        Assert.Equal(Outcome.Opened(20), crashedAgain.Open());
        Assert.Equal(Outcome.Opened(20), Image.Of(copy.Folder).Open());
    }

    [Fact]
    public void A_salvage_of_a_sound_database_gives_up_nothing()
    {
        using var copy = Durable.Files.Restore();
        var store = RocksDbStore.Open(copy.Folder, new RocksDbOptions { Salvage = true });
        using var database = Database.Open(store, TestTables.All);

        Assert.Equal((Crash.Last, null), (database.Height, store.Salvaged));
        Assert.Empty(Directory.GetDirectories(copy.Folder));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Damage_to_the_manifest_or_a_lost_table_file_is_never_a_silent_loss(bool closed)
    {
        var files = Durable.Files;
        if (closed)
        {
            using var copy = files.Restore();
            copy.Open().Dispose();
            files = Image.Of(copy.Folder);
        }

        string manifest = files.Manifest;
        var damaged = Enumerable.Range(0, files[manifest].Length)
            .Where(offset => offset % 13 == 0)
            .SelectMany(offset => new[] { files.Cut(manifest, offset), files.Flip(manifest, offset, offset % 8) })
            .Append(files.Remove(manifest))
            .Append(files.Remove(files.Keys.First(name => name.EndsWith(".sst", StringComparison.Ordinal))));

        Assert.All(damaged, image => Assert.True(image.Open().IsHopeless));
    }

    [Fact]
    public void A_column_that_the_manifest_has_lost_stops_the_run()
    {
        using var copy = Durable.Files.Restore();
        using var database = Database.Open(RocksDbStore.Open(copy.Folder), TestTables.All);
        Chain.Commit(database, Crash.Last + 1);
        var before = Image.Of(copy.Folder);
        database.WriteBlock(Crash.Last + 2, tx => tx.SparseRows.Insert([1], [1]));

        var outcome = Image.Of(copy.Folder).SetItem(before.Manifest, before[before.Manifest]).Open();

        Assert.Contains("has rows of a column", outcome.Refusal);
        Assert.Equal(Crash.Last + 1, outcome.Height);
    }
}
