using Microsoft.AspNetCore.Http;
using static FuelCodegen.GasPrice.Tests.RecordList;
using static FuelCodegen.GasPrice.Tests.TestCommitter;
using static FuelCodegen.GasPrice.Tests.TestNode;

namespace FuelCodegen.GasPrice.Tests;

/// <summary>The whole service against an HTTP server. Each test starts at block 25, with nothing recorded.</summary>
public sealed class CommitterTests : IAsyncLifetime, IDisposable
{
    private readonly TestCommitter _committer = new();
    private readonly TestDisk _disk = new();
    private readonly TestChain _chain = new();
    private TestNode _node = null!;

    public async Task InitializeAsync()
    {
        await _committer.StartAsync();
        _node = await _committer.NodeFor(_chain, _disk).StartAsync();
        await _node.GrowToAsync(25);
    }

    public async Task DisposeAsync()
    {
        await _node.DisposeAsync();
        await _committer.DisposeAsync();
    }

    public void Dispose() => _disk.Dispose();

    [Fact]
    public async Task The_first_poll_is_at_start_up_and_an_empty_list_is_no_failure()
    {
        Assert.Equal(["/v1/costs?variant=specific&value=1&limit=10"], _committer.Requests);
        Assert.Equal(TimeSpan.FromSeconds(10), _node.PollPause);
        Assert.Empty(_node.Warnings);
        Assert.Equal(Expected(0, 26), await _node.GrowToAsync(26));
    }

    [Fact]
    public async Task A_cost_above_64_bits_is_charged_to_the_last_wei()
    {
        var record = new DaRecord(1, 10, 10_000, (UInt128.One << 100) + 1);
        _committer.Records.Add(record);
        await _node.PollAsync();

        Assert.Equal(Expected(0, 26, (26, record)), await _node.GrowToAsync(26));
    }

    [Fact]
    public async Task A_backlog_of_many_pages_is_fetched_in_one_poll_and_charged_ten_records_a_block()
    {
        await _node.GrowToAsync(400);
        _committer.Records.AddRange(Tenths(35));
        _committer.Requests.Clear();
        await _node.PollAsync();

        Assert.Equal(["1", "101", "201", "301", "351"], _committer.Requests.Select(request => request.Split('=', '&')[3]));
        Assert.Equal(Expected(0, 405, [.. Tenths(35).Select((record, index) => (401 + ((uint)index / 10), record))]), await _node.GrowToAsync(405));
    }

    [Fact]
    public async Task A_repeated_bundle_is_charged_once_within_a_reply_across_polls_and_across_a_restart()
    {
        _committer.Reply(Json(Tenth(1), Tenth(0), Tenth(0), Tenth(1)));
        await _node.PollAsync();
        await _node.PollAsync();
        await _node.GrowToAsync(26);
        await _node.PollAsync();
        await _node.DisposeAsync();
        _node = await _committer.NodeFor(_chain, _disk).StartAsync();

        Assert.Equal(Expected(0, 27, (26, Tenth(0)), (26, Tenth(1))), await _node.GrowToAsync(27));
    }

    [Fact]
    public async Task A_bundle_waits_until_the_chain_is_past_it_and_holds_up_no_other()
    {
        _committer.Records.AddRange([.. Tenths(3), new DaRecord(2, uint.MaxValue, 1, 1)]);
        await _node.PollAsync();
        await _node.GrowToAsync(30);
        await _node.PollAsync();
        Assert.Equal(20U, (await _node.GrowToAsync(31)).RecordedHeight);
        await _node.PollAsync();

        Assert.Equal(Expected(0, 32, (26, Tenth(0)), (26, Tenth(1)), (32, Tenth(2))), await _node.GrowToAsync(32));
    }

    [Theory]
    [InlineData(500, "[]", "status 500")]
    [InlineData(404, "", "status 404")]
    [InlineData(429, """[{"start_height":1,"end_height":5,"size":1,"cost":1}]""", "status 429")]
    [InlineData(200, "", "no body")]
    [InlineData(204, "", "no body")]
    [InlineData(200, "<html>", "not JSON")]
    [InlineData(200, """[{"start_height":1,""", "not JSON")]
    [InlineData(200, "null", "not a JSON array")]
    [InlineData(200, "{}", "not a JSON array")]
    [InlineData(200, "[7]", "start_height must be")]
    [InlineData(200, """[{"start_height":1,"end_height":5,"size":1}]""", "cost must be")]
    [InlineData(200, """[{"start_height":1,"end_height":5,"size":1,"cost":"1"}]""", "cost must be")]
    [InlineData(200, """[{"start_height":1,"end_height":5,"size":1,"cost":1.5e3}]""", "cost must be")]
    [InlineData(200, """[{"start_height":1,"end_height":5,"size":1,"cost":340282366920938463463374607431768211456}]""", "cost must be")]
    [InlineData(200, """[{"start_height":1,"end_height":4294967296,"size":1,"cost":1}]""", "end_height must be")]
    [InlineData(200, """[{"start_height":1,"end_height":5,"size":-1,"cost":1}]""", "size must be")]
    public async Task A_bad_reply_fails_only_its_own_poll(int status, string body, string cause)
    {
        _committer.Reply(body, status);
        await _node.PollAsync();
        await AssertRecoversFromAsync(cause);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_reply_over_the_cap_is_refused_without_waiting_for_its_end(bool declaresLength)
    {
        _committer.Answer = async context =>
        {
            context.Response.ContentLength = declaresLength ? 1L << 40 : null;
            await context.Response.WriteAsync("[" + new string(' ', 5000));
            await Task.Delay(System.Threading.Timeout.Infinite, context.RequestAborted);
        };
        await _node.PollAsync();
        await AssertRecoversFromAsync("DaMaxReplyBytes is 4096");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_reply_that_stalls_times_out_while_prices_keep_flowing(bool afterHeaders)
    {
        var stalled = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        _committer.Answer = async context =>
        {
            await (afterHeaders ? context.Response.WriteAsync("[") : Task.CompletedTask);
            stalled.SetResult();
            await Task.Delay(System.Threading.Timeout.Infinite, context.RequestAborted);
        };
        _node.BeginPoll();
        var timeout = await _node.NextPauseAsync();
        await stalled.Task;
        Assert.Equal(Expected(0, 28), await _node.GrowToAsync(28));

        timeout.End();
        await _node.EndPollAsync();
        await AssertRecoversFromAsync("did not answer within DaRequestTimeout");
    }

    [Fact]
    public async Task While_the_committer_is_down_polls_back_off_to_a_limit_and_prices_keep_flowing()
    {
        _committer.Answer = context =>
        {
            context.Abort();
            return Task.CompletedTask;
        };
        var pauses = new List<double>();
        for (uint height = 26; height <= 31; height++)
        {
            await _node.PollAsync();
            pauses.Add(_node.PollPause.TotalSeconds);
            Assert.Equal(Expected(0, height), await _node.GrowToAsync(height));
        }

        _committer.Answer = null;
        await _node.PollAsync();
        pauses.Add(_node.PollPause.TotalSeconds);
        _committer.Reply("", 503);
        await _node.PollAsync();

        Assert.Equal([20, 40, 80, 160, 300, 300, 10, 20], [.. pauses, _node.PollPause.TotalSeconds]);
    }

    [Fact]
    public async Task A_malformed_bundle_does_not_keep_out_the_others_of_its_reply()
    {
        _committer.Reply($$"""{{'\uFEFF'}}[{"start_height":1,"end_height":10,"size":5,"cost":-1}, null, {{Json(Tenth(1))}}]""");
        await _node.PollAsync();

        Assert.Equal(Expected(0, 26, (26, Tenth(1))), await _node.GrowToAsync(26));
        Assert.StartsWith("Skipped 2 of the bundles in the committer's reply: cost must be", _node.Warnings.First().Message);
    }

    [Theory]
    [InlineData("cost", 10)]
    [InlineData("size", 25)]
    [InlineData("start_height", 10)]
    public async Task Pages_of_malformed_bundles_do_not_keep_out_those_after_them(string field, int count)
    {
        DaRecord[] good = [.. Tenths(4), Tenth(4 + count), Tenth(5 + count)];
        await _node.GrowToAsync(400);
        _committer.Records.AddRange(Tenths(6 + count));
        _committer.Write = record => good.Contains(record) ? Json(record) : Without(field, record);
        await _node.PollAsync();

        Assert.Equal(Expected(0, 402, [.. good.Select(record => (401U, record))]), await _node.GrowToAsync(402));
        Assert.Equal(TimeSpan.FromSeconds(10), _node.PollPause);
        Assert.NotEmpty(_node.Warnings);
        Assert.All(_node.Warnings, warning => Assert.Contains($"{field} must be", warning.Message));
    }

    [Fact]
    public async Task A_page_of_malformed_bundles_that_is_put_right_is_charged()
    {
        await _node.GrowToAsync(400);
        _committer.Records.AddRange(Tenths(10));
        _committer.Write = record => Without("cost", record);
        await _node.PollAsync();
        _committer.Write = Json;
        await _node.PollAsync();

        Assert.Equal(Expected(0, 401, [.. Tenths(10).Select(record => (401U, record))]), await _node.GrowToAsync(401));
    }

    private static string Without(string field, DaRecord record) => Json(record).Replace($"\"{field}\":", $"\"{field}\":null,\"was\":", StringComparison.Ordinal);

    private async Task AssertRecoversFromAsync(string cause)
    {
        Assert.Contains(cause, Assert.Single(_node.Warnings).Error!.Message);
        Assert.Equal(TimeSpan.FromSeconds(20), _node.PollPause);
        Assert.Equal(Expected(0, 30), await _node.GrowToAsync(30));

        _committer.Answer = null;
        _committer.Records.Add(Tenth(0));
        await _node.PollAsync();
        Assert.Equal(Expected(0, 31, (31, Tenth(0))), await _node.GrowToAsync(31));
    }
}
