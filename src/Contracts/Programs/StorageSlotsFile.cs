using System.Collections.Immutable;
using System.Text.Json;
using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>Reads the compiler's <c>-storage_slots.json</c> file: the state that a contract is deployed with.</summary>
public static class StorageSlotsFile
{
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Reads the file at a path.</summary>
    /// <inheritdoc cref="Parse" path="/exception"/>
    public static ImmutableArray<StorageSlot> Load(string path) => Parse(File.ReadAllText(path));

    /// <summary>Reads the file's text.</summary>
    /// <exception cref="JsonException">It is not a list of keys and values, or repeats a key. The message names the slot.</exception>
    public static ImmutableArray<StorageSlot> Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        using var document = JsonDocument.Parse(
            json.TrimStart(ByteOrderMark), new JsonDocumentOptions { AllowDuplicateProperties = false });
        if (document.RootElement.ValueKind != JsonValueKind.Array)
        {
            throw new JsonException("A storage slots file is a list of objects, each with a key and a value. This is no list.");
        }

        var slots = ImmutableArray.CreateBuilder<StorageSlot>();
        HashSet<Bytes32> keys = [];
        foreach (var element in document.RootElement.EnumerateArray())
        {
            var slot = new StorageSlot(Field(element, "key", slots.Count), Field(element, "value", slots.Count));
            slots.Add(keys.Add(slot.Key) ? slot : throw new JsonException($"Storage slot {slots.Count} repeats the key {slot.Key:0x}."));
        }

        return slots.DrainToImmutable();
    }

    private static Bytes32 Field(JsonElement slot, string name, int index)
    {
        // The raw text, since unescaping half a surrogate pair throws. Hex needs no escapes.
        bool isText = slot.ValueKind == JsonValueKind.Object && slot.TryGetProperty(name, out slot)
            && slot.ValueKind == JsonValueKind.String;
        return isText && Bytes32.TryParse(slot.GetRawText().AsSpan()[1..^1], out var bytes)
            ? bytes
            : throw new JsonException($"Storage slot {index} needs a \"{name}\" of 64 hex digits.");
    }
}
