using Rows = System.Collections.Immutable.ImmutableSortedDictionary<string, string>;

namespace FuelCodegen.Storage.Tests;

/// <summary>Random work on a database and on a sorted dictionary of hex strings, which must never disagree.</summary>
public class ModelTests
{
    public static TheoryData<StoreKind, int, uint> Runs => new()
    {
        { StoreKind.Memory, 1, 0 }, { StoreKind.Memory, 2, 250 }, { StoreKind.Memory, 3, 0 }, { StoreKind.Memory, 4, 255 },
        { StoreKind.RocksDb, 1, 0 }, { StoreKind.RocksDb, 2, 250 },
    };

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_database_behaves_as_a_sorted_dictionary_with_history(StoreKind kind, int seed, uint firstHeight)
    {
        using var store = new TestStore(kind);
        var run = new Run(store, new Random(seed), firstHeight);
        for (int step = 0; step < 250; step++)
        {
            run.Step();
        }

        Assert.True(run.Height > firstHeight + 10);
    }

    private sealed class Run(TestStore store, Random random, uint firstHeight)
    {
        private static readonly string[] Bytes = ["00", "00", "01", "02", "FE", "FF"];
        private static readonly RewindPolicy[] Policies = [RewindPolicy.RewindFullRange, RewindPolicy.RewindRange(1), RewindPolicy.RewindRange(6), RewindPolicy.NoRewind];

        // The state before each block that can still be undone, oldest first.
        private readonly List<Rows> _history = [];
        private readonly List<(StorageView View, Rows Rows)> _views = [];
        private Rows _rows = Rows.Empty.WithComparers(StringComparer.Ordinal);
        private RewindPolicy _policy = RewindPolicy.RewindFullRange;
        private Database _database = store.Open(RewindPolicy.RewindFullRange);

        public ulong? Height { get; private set; }

        public void Step()
        {
            Action step = random.Next(40) switch { < 20 => Commit, < 27 => Rollback, < 39 => View, _ => Reopen };
            step();
            Assert.Equal(Height, _database.Height);
            Check(_database.Reader, _rows);
            _views.ForEach(held => Check(held.View, held.Rows));
        }

        private void Commit()
        {
            using var tx = _database.BeginTransaction();
            var rows = Edit(tx, _rows, depth: 0);
            Height = Height + 1 ?? firstHeight;
            tx.Blocks.Insert((uint)Height, 0);
            tx.Commit();

            _history.Add(_rows);
            _history.RemoveRange(0, _history.Count - (int)Math.Min((ulong)_history.Count, _policy.Blocks));
            _rows = rows;
        }

        private Rows Edit(StorageTransaction tx, Rows rows, int depth)
        {
            for (int edits = random.Next(6); edits > 0; edits--)
            {
                string[] keys = [.. Enumerable.Range(0, 1 + random.Next(3)).Select(_ => RandomBytes())];
                string value = RandomBytes();
                TableWriter<byte[], byte[]>[] tables = [tx.PlainRows, tx.SparseRows];
                switch (random.Next(depth < 3 ? 5 : 4))
                {
                    case 0:
                        Array.ForEach(tables, table => table.Insert(Hex(keys[0]), Hex(value)));
                        rows = rows.SetItem(keys[0], value);
                        break;
                    case 1:
                        Array.ForEach(tables, table => table.InsertBatch(keys.Select(key => (Hex(key), Hex(value)))));
                        rows = rows.SetItems(keys.Select(key => KeyValuePair.Create(key, value)));
                        break;
                    case 2:
                        Array.ForEach(tables, table => table.RemoveBatch(keys.Select(key => Hex(key))));
                        rows = rows.RemoveRange(keys);
                        break;
                    case 3:
                        Check(tx, rows);
                        break;
                    default:
                        rows = Nest(tx, rows, depth);
                        break;
                }
            }

            return rows;
        }

        private Rows Nest(StorageTransaction parent, Rows rows, int depth)
        {
            using var child = parent.BeginTransaction();
            var edited = Edit(child, rows, depth + 1);
            if (random.Next(3) == 0)
            {
                return rows;
            }

            child.Commit();
            return edited;
        }

        private void Rollback()
        {
            if (_history.Count == 0)
            {
                Fails(StorageErrorKind.NotFound, _database.Rollback);
                return;
            }

            _database.Rollback();
            Height = Height == 0 ? null : Height - 1;
            _rows = _history[^1];
            _history.RemoveAt(_history.Count - 1);
        }

        private void View()
        {
            int back = random.Next(_history.Count + 2);
            if (Height is not { } height || (ulong)back > height)
            {
                return;
            }

            if (back > _history.Count)
            {
                Fails(StorageErrorKind.NoHistoryForRequestedHeight, () => _database.ViewAt(height - (ulong)back));
                return;
            }

            _views.Add((_database.ViewAt(height - (ulong)back), back == 0 ? _rows : _history[^back]));
            if (_views.Count > 2)
            {
                _views[0].View.Dispose();
                _views.RemoveAt(0);
            }
        }

        private void Reopen()
        {
            _views.Clear();
            _policy = Policies[random.Next(Policies.Length)];
            _database = store.Open(_policy);
        }

        private void Check(IReadableStore actual, Rows expected)
        {
            string probe = RandomBytes(), prefix = RandomBytes(2);
            string? start = random.Next(2) == 0 ? null : RandomBytes();
            int sign = random.Next(2) == 0 ? 1 : -1;
            var matching = expected.Where(row => row.Key.StartsWith(prefix, StringComparison.Ordinal) && sign * string.CompareOrdinal(row.Key, start ?? row.Key) >= 0);
            foreach (var table in new[] { actual.PlainRows, actual.SparseRows })
            {
                var query = table.Rows.WithPrefix(Hex(prefix)).InDirection(sign > 0 ? Direction.Forward : Direction.Reverse);
                Assert.Equal(Show(sign > 0 ? matching : matching.Reverse()), (start is null ? query : query.StartingAt(Hex(start))).Show());
                Assert.Equal(expected.GetValueOrDefault(probe), table.TryGet(Hex(probe), out byte[]? value) ? Hex(value) : null);
            }

            Assert.Equal(Show(expected), actual.PlainRows.Rows.Show());
            Assert.True(actual.SparseRows.Prove(Hex(probe)).Verify(SparseRootOf(expected.Select(row => (Sha(Hex(row.Key)), Hex(row.Value))))));

            static string Show(IEnumerable<KeyValuePair<string, string>> rows) => string.Join(" ", rows.Select(row => $"{row.Key}={row.Value}"));
        }

        private string RandomBytes(int most = 3) => string.Concat(random.GetItems(Bytes, random.Next(most + 1)));
    }
}
