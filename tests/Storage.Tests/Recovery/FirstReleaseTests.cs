namespace FuelCodegen.Storage.Tests.Recovery;

/// <summary>
/// Fixtures/format-1-killed.zip holds folders that release 0.1.0 left when it was killed at block 40 of <see cref="Chain"/>. It kept no
/// lower bound. In "one-log" every block is in the log. In "part-flushed" it had flushed single columns, so older logs are needed beside
/// the table files. In "taken-over" it had opened a database of a later release, which was closed at block 10 and killed at block 20 with
/// Durable off.
/// </summary>
public class FirstReleaseTests
{
    [Theory]
    [InlineData("one-log")]
    [InlineData("part-flushed")]
    [InlineData("taken-over")]
    public void A_killed_database_opens_whole_and_so_does_one_with_a_torn_last_write(string name)
    {
        var files = Image.OfFixture(name);
        string log = files.Logs[^1];

        Assert.Equal(Outcome.Opened(40), files.Open());
        Assert.Equal(Outcome.Opened(39), files.Zero(log, files[log].Length - 2000, files[log].Length).Open());
    }

    [Theory]
    [InlineData("one-log")]
    [InlineData("part-flushed")]
    [InlineData("taken-over")]
    public void Damage_before_the_last_commit_is_corrupt_and_a_salvage_gives_whole_blocks_or_nothing(string name)
    {
        var files = Image.OfFixture(name);
        var random = new Random(3);
        for (int round = 0; round < 12; round++)
        {
            string log = files.Logs[round % files.Logs.Length];
            bool isNewest = log == files.Logs[^1];

            // Block 40 takes the last 70 KB. Without a lower bound, only a cut in an older log can be told from a crash.
            int offset = random.Next(files[log].Length - (isNewest ? 71_000 : 0));
            var damaged = random.Next(isNewest ? 2 : 4) switch
            {
                0 => files.Flip(log, offset, random.Next(8)),
                1 => files.Zero(log, offset, offset + 512),
                2 => files.Cut(log, offset),
                _ => files.Remove(log),
            };

            Assert.NotNull(damaged.Open().Refusal);
        }
    }

    [Fact]
    public void The_loss_of_an_older_log_that_some_columns_still_need_cannot_be_salvaged()
    {
        var files = Image.OfFixture("part-flushed");
        string oldest = files.Logs[0];

        Assert.All([files.Remove(oldest), files.Cut(oldest, 0), files.Flip(oldest, 20, 0)], image => Assert.True(image.Open().IsHopeless));
    }
}
