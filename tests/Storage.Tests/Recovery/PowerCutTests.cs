namespace FuelCodegen.Storage.Tests.Recovery;

/// <summary>What a power cut leaves is no damage, and opens without a salvage.</summary>
public class PowerCutTests
{
    private static readonly Crash Durable = Crash.Make(durable: true, twoLogs: true);

    public enum Bound
    {
        Current,
        Stale,
        Torn,
        Empty,
    }

    [Theory]
    [InlineData(Bound.Current)]
    [InlineData(Bound.Stale)]
    [InlineData(Bound.Torn)]
    [InlineData(Bound.Empty)]
    public void A_torn_last_write_opens_whatever_became_of_the_lower_bound(Bound bound)
    {
        var random = new Random((int)bound);

        // A small commit, one of several blocks, and the first of a new log.
        Assert.All([Durable[12], Durable[22], Durable.Commits.Last(commit => commit.Start == 0)], commit =>
        {
            var files = With(bound, Durable.While(commit.Height));
            int middle = random.Next(commit.Start, commit.End), sector = middle / 512 * 512;
            Files[] torn =
            [
                files.Zero(commit.Log, commit.Start + 7, commit.End),
                files.Zero(commit.Log, commit.Start, commit.End),
                files.Zero(commit.Log, Math.Max(sector, commit.Start), sector + 512),
                files.Cut(commit.Log, middle),
            ];

            Assert.All(torn, image => Assert.Equal(Outcome.Opened(commit.Height - 1), image.Open()));
        });
    }

    [Fact]
    public void A_whole_commit_that_was_not_yet_acknowledged_is_kept() => Assert.Equal(Outcome.Opened(12), Durable.While(12).Open());

    [Fact]
    public void The_same_tear_in_an_acknowledged_commit_is_corrupt()
    {
        var last = Durable[Crash.Last];

        Assert.NotNull(Durable.Files.Zero(last.Log, last.Start + 7, last.End).Open().Refusal);
    }

    [Theory]
    [InlineData(Bound.Stale)]
    [InlineData(Bound.Torn)]
    public void A_commit_beyond_a_gap_shows_that_those_before_it_were_acknowledged(Bound bound)
    {
        var commit = Durable[20];
        var files = With(bound, Durable.Files);

        Assert.All([files.Zero(commit.Log, commit.Start, commit.End), files.Cut(commit.Log, commit.Start)], image =>
        {
            var outcome = image.Open();
            Assert.NotNull(outcome.Refusal);
            Assert.Equal(19ul, outcome.Height);
        });
    }

    [Fact]
    public void With_Durable_off_a_lost_tail_opens_and_so_does_a_gap_which_is_reported()
    {
        var crash = Crash.Make(durable: false, twoLogs: true);
        var (older, newer) = (crash[20], crash[38]);

        Assert.Equal(Outcome.Opened(37), crash.Files.Cut(newer.Log, newer.Start + 50).Open());
        Files[] gaps =
        [
            crash.Files.Cut(older.Log, older.Start),
            crash.Files.Cut(older.Log, older.Start + 50),
            crash.Files.Zero(older.Log, older.Start, older.End),
        ];
        Assert.All(gaps.Select(image => image.Open()), outcome => Assert.Equal((null, 19ul), (outcome.Refusal, outcome.Report?.Height)));

        // No power cut does this.
        Assert.NotNull(crash.Files.Flip(older.Log, older.Start + 50, bit: 0).Open().Refusal);
    }

    [Fact]
    public void A_torn_last_write_to_the_manifest_opens()
    {
        var files = Durable.Files;
        byte[] header = [0x12, 0x34, 0x56, 0x78, 200, 0, 1];

        Assert.Equal(
            Outcome.Opened(Crash.Last), files.SetItem(files.Manifest, [.. files[files.Manifest], .. header, .. new byte[200]]).Open());
    }

    [Fact]
    public void A_log_that_comes_back_after_its_deletion_is_passed_over()
    {
        using var copy = Durable.Files.Restore();
        copy.Open();
        string old = Durable.Files.Logs[0];

        Assert.Equal(Outcome.Opened(Crash.Last), Image.Of(copy.Folder).Add(old, Durable.Files[old]).Zero(old, 4096, 8192).Open());
    }

    [Fact]
    public void The_stump_of_a_failed_write_is_passed_over_if_the_next_log_goes_on_from_before_it()
    {
        var files = Durable.Files;
        byte[] stump = files[files.Logs[1]][..100];

        Assert.Equal(Outcome.Opened(Crash.Last), files.SetItem(files.Logs[0], [.. files[files.Logs[0]], .. stump]).Open());
    }

    private static Files With(Bound bound, Files files) => bound switch
    {
        Bound.Stale => files.SetItem(Image.Unflushed, Durable[5].Mark),
        Bound.Torn => files.Flip(Image.Unflushed, offset: 3, bit: 0),
        Bound.Empty => files.SetItem(Image.Unflushed, []),
        _ => files,
    };
}
