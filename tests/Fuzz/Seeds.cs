using System.Text;
using FuelCodegen.Fuzz.Specimens;
using FuelCodegen.Transactions;

namespace FuelCodegen.Fuzz;

/// <summary>The sound values that mutation starts from.</summary>
internal static class Seeds
{
    private static readonly byte[] Some = [1, 2, 3];

    public static Script Script { get; } = new(
        5,
        default,
        Some,
        Some,
        new Policies { MaxFee = 9, Maturity = 1 },
        [
            Input.SignedCoin(default, default, 100, default, 0),
            Input.PredicateMessage(default, default, 7, default, Some, Some, 2, Some),
            new Input.Contract(default, default, default, default, default),
        ],
        [new Output.Coin(default, 1, default), new Output.Contract(2, default, default), new Output.Change(default, 0, default), new Output.Variable(default, 0, default)],
        [new Witness(new byte[64])]);

    public static Transaction[] Transactions { get; } =
    [
        Script,
        new Create(0, default, [default], Script.Policies, [Script.Inputs[0]], [new Output.ContractCreated(default, default)], Script.Witnesses),
        new Mint(default, default, default, 1, default, 2),
        new Upgrade(new UpgradePurpose.ConsensusParameters(0, default), Script.Policies, [Script.Inputs[0]], [], Script.Witnesses),
        new Upload(default, 0, 0, 2, [default], Script.Policies, [Script.Inputs[0]], [], Script.Witnesses),
        new Blob(default, 0, Script.Policies, [Script.Inputs[0]], [], Script.Witnesses),
    ];

    public static Receipt Receipt { get; } = new Receipt.ScriptResult(new ScriptExecutionResult.GenericFailure(1), 2);

    public static Mixed Mixed { get; } = new(
        true, -2, Int128.MinValue, Level.High, 3, new Term.Pair(new Term.Word("é", default), new Term.Unit()), ["a", null],
        [new Term.Unit(), new Term.Word("", default)], Some, new([new([]), new([new([])])]), new([[new()], []]), Some);

    public static Stored Stored { get; } = new(Mixed, 0.5, new Rune(0x1f97a), new() { [-1] = "a", [300] = "b" }, new(StringComparer.Ordinal) { ["k"] = new Term.Unit(), ["l"] = Mixed.Term });

    public static Order[] Orders { get; } = [new(1, Level.Low, new Body.Text("é", true), -1, new Five[2]), new(2, Level.High, new Body.Amounts([-5, 6]), 7, new Five[2])];
}
