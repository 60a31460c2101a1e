using System.Text.Json;
using FuelCodegen.Transactions;
using FuelCodegen.Views;

namespace FuelCodegen.Conformance;

/// <summary>Each test works out a row's whole <c>offsets</c> object, so an entry that it does not know fails it.</summary>
public class OffsetTests
{
    [VectorFact]
    public void Records_give_every_offset() => Vectors.Each("transactions.jsonl", row =>
    {
        var transaction = Canonical.Decode<Transaction>(row.Bytes("hex"));
        var actual = row.GetProperty("offsets").EnumerateObject().ToDictionary(entry => entry.Name, entry => FromRecord(transaction, entry.Name));
        AssertOffsets(row, actual);
    });

    [VectorFact]
    public void Views_give_every_offset() => Vectors.Each("transactions.jsonl", row => AssertOffsets(row, FromView(new Transaction.View(row.Bytes("hex")))));

    private static void AssertOffsets(JsonElement row, Dictionary<string, object?> actual)
    {
        var found = JsonSerializer.SerializeToElement(actual);
        Assert.True(JsonElement.DeepEquals(row.GetProperty("offsets"), found), $"Expected {row.GetProperty("offsets")}, found {found}");
    }

    private static object Predicate(int offset, int length) => new { offset, paddedLength = (length + 7) / 8 * 8 };

    private static object? FromRecord(Transaction transaction, string entry)
    {
        var type = transaction.GetType();
        if (transaction is IChargeableTransaction chargeable && entry.StartsWith("predicate", StringComparison.Ordinal))
        {
            return chargeable.Inputs.Select((input, i) => entry == "predicateDataAt" ? chargeable.PredicateDataOffsetAt(i)
                : chargeable.PredicateOffsetAt(i) is { } offset ? Predicate(offset, ((IPredicateField)input).Predicate.Length) : null).ToList();
        }

        if (!entry.EndsWith("At", StringComparison.Ordinal))
        {
            return type.GetProperty($"{Fields.MemberName(entry)}Offset")!.GetValue(transaction);
        }

        string list = Fields.MemberName(entry[..^2]);
        int[] walked = (int[])type.GetMethod($"{list}Offsets")!.Invoke(transaction, null)!;
        Assert.Equal(walked, walked.Select((_, i) => (int)type.GetMethod($"{list}OffsetAt")!.Invoke(transaction, [i])!));
        return walked;
    }

    private static Dictionary<string, object?> FromView(Transaction.View view)
    {
        if (view.TryAsScript(out var script))
        {
            return Chargeable(script.PoliciesOffset, script.InputsOffset, script.OutputsOffset, script.WitnessesOffset, script.Inputs, script.Outputs, script.Witnesses, new()
            {
                ["scriptGasLimit"] = script.ScriptGasLimitOffset,
                ["receiptsRoot"] = script.ReceiptsRootOffset,
                ["script"] = script.CodeOffset,
                ["scriptData"] = script.ScriptDataOffset,
            });
        }

        if (view.TryAsCreate(out var create))
        {
            return Chargeable(create.PoliciesOffset, create.InputsOffset, create.OutputsOffset, create.WitnessesOffset, create.Inputs, create.Outputs, create.Witnesses, new()
            {
                ["bytecodeWitnessIndex"] = create.BytecodeWitnessIndexOffset,
                ["salt"] = create.SaltOffset,
                ["storageSlots"] = create.StorageSlotsOffset,
                ["storageSlotsAt"] = Walk(create.StorageSlots),
            });
        }

        if (view.TryAsUpgrade(out var upgrade))
        {
            return Chargeable(upgrade.PoliciesOffset, upgrade.InputsOffset, upgrade.OutputsOffset, upgrade.WitnessesOffset, upgrade.Inputs, upgrade.Outputs, upgrade.Witnesses, new()
            {
                ["upgradePurpose"] = upgrade.PurposeOffset,
            });
        }

        if (view.TryAsUpload(out var upload))
        {
            return Chargeable(upload.PoliciesOffset, upload.InputsOffset, upload.OutputsOffset, upload.WitnessesOffset, upload.Inputs, upload.Outputs, upload.Witnesses, new()
            {
                ["root"] = upload.RootOffset,
                ["witnessIndex"] = upload.WitnessIndexOffset,
                ["subsectionIndex"] = upload.SubsectionIndexOffset,
                ["subsectionsNumber"] = upload.SubsectionsNumberOffset,
                ["proofSet"] = upload.ProofSetOffset,
                ["proofSetAt"] = Walk(upload.ProofSet),
            });
        }

        if (view.TryAsBlob(out var blob))
        {
            return Chargeable(blob.PoliciesOffset, blob.InputsOffset, blob.OutputsOffset, blob.WitnessesOffset, blob.Inputs, blob.Outputs, blob.Witnesses, new()
            {
                ["id"] = blob.IdOffset,
                ["witnessIndex"] = blob.WitnessIndexOffset,
            });
        }

        var mint = view.AsMint();
        return new()
        {
            ["txPointer"] = mint.TxPointerOffset,
            ["inputContract"] = mint.InputContractOffset,
            ["outputContract"] = mint.OutputContractOffset,
            ["mintAmount"] = mint.MintAmountOffset,
            ["mintAssetId"] = mint.MintAssetIdOffset,
            ["gasPrice"] = mint.GasPriceOffset,
        };
    }

    private static Dictionary<string, object?> Chargeable(
        int policiesOffset,
        int inputsOffset,
        int outputsOffset,
        int witnessesOffset,
        ListView<Input.View> inputs,
        ListView<Output.View> outputs,
        ListView<Witness.View> witnesses,
        Dictionary<string, object?> own)
    {
        List<(int Offset, int Length, int DataOffset)> predicates = [];
        foreach (var input in inputs)
        {
            predicates.Add(
                input.TryAsCoin(out var coin) ? (coin.PredicateOffset, coin.Predicate.Length, coin.PredicateDataOffset)
                : input.TryAsMessage(out var message) ? (message.PredicateOffset, message.Predicate.Length, message.PredicateDataOffset)
                : default);
        }

        return new(own)
        {
            ["policies"] = policiesOffset,
            ["inputs"] = inputsOffset,
            ["outputs"] = outputsOffset,
            ["witnesses"] = witnessesOffset,
            ["inputsAt"] = Walk(inputs),
            ["outputsAt"] = Walk(outputs),
            ["witnessesAt"] = Walk(witnesses),
            ["predicatesAt"] = predicates.Select(predicate => predicate.Length == 0 ? null : Predicate(predicate.Offset, predicate.Length)),
            ["predicateDataAt"] = predicates.Select(predicate => predicate.Length == 0 ? (int?)null : predicate.DataOffset),
        };
    }

    private static List<int> Walk<TItem>(ListView<TItem> list)
        where TItem : allows ref struct
    {
        List<int> offsets = [];
        for (var elements = list.GetEnumerator(); elements.MoveNext();)
        {
            Assert.Equal(elements.Offset, list.OffsetAt(offsets.Count));
            offsets.Add(elements.Offset);
        }

        return offsets;
    }
}
