using System.Text.Json;

namespace FuelCodegen.Transactions.Tests;

/// <summary>A transaction's hex, as Fuel's other tools would show the transaction.</summary>
internal static class Pasted
{
    private const string Refusal = "InsufficientMaxFee { max_fee_from_policies: 0, max_fee_from_gas_price: 5 }";

    public static Dictionary<string, Func<string, string>> Forms { get; } = new()
    {
        ["Rust's JSON"] = hex => Decoded(hex).ToSerdeJson(),
        ["Rust's indented JSON"] = hex => Decoded(hex).ToSerdeJson(indented: true),
        ["Rust's JSON of a bare kind"] = hex => Decoded(hex).ToSerdeJson().Split(':', 2)[1][..^1],
        ["Rust's JSON after an editor"] = hex => Decoded(hex).ToSerdeJson()
            .Replace("\"bits\":\"MaxFee\",\"values\":[0,0,0,100]", "\"values\":[0,0.0,0,\"100\",], /* fee */ \"bits\":\"MaxFee\"",
                StringComparison.Ordinal),
        ["Rust's JSON in a block"] = hex => $$"""{"V1": {"header": {}, "transactions": [{{Decoded(hex).ToSerdeJson()}}]} }""",
        ["a request"] = Request,
        ["a request with its own variable"] = hex =>
            $$"""{"query": "mutation($raw: HexString!) { submit(tx: $raw) { id } }", "variables": {"raw": "{{hex}}", "owner": "0x00"} }""",
        ["a request with no variable"] = hex => $$"""{"query": "{ dryRun(txs: [\"{{hex}}\"]) { id } }"}""",
        ["a request's variables"] = hex => $$"""{"encodedTransaction": "{{hex}}"}""",
        ["a bare query"] = hex => $"mutation {{\n  submit(tx: \"{hex}\", estimatePredicates: true) {{\n    id\n  }}\n}}",
        ["curl"] = hex =>
            $"curl 'https://node.example/v1/graphql' \\\n  -H 'accept: */*' \\\n  --data-raw '{Request(hex)}' \\\n  --compressed",
        ["curl with escaped quotes"] = hex => $"curl -d \"{Request(hex).Replace("\"", "\\\"", StringComparison.Ordinal)}\" $URL",
        ["an error as JSON"] = Error,
        ["an error's message"] = hex => $"ClientError: {Refusal}: {Error(hex)}",
        ["a wrapped error"] = hex => string.Join('\n', $"Error: too low: {Error(hex)}".Chunk(80).Select(piece => new string(piece))),
        ["an error in a line of a log"] = hex => $"[2026-01-02 10:00:00] [error] {Error(hex)} (attempt 2)",
        ["an error in a JSON log"] = hex => $$"""{"level": 50, "msg": "{{Refusal}}: {{JsonEncodedText.Encode(Error(hex))}}"}""",
        ["an error that nothing caught"] = hex => $$"""
            file:///app/main.js:12
              throw new ClientError({ status });
                    ^

            ClientError: {{Refusal}}: {{Error(hex)}}
                at makeRequest (file:///app/main.js:12:9)
                at async main (file:///app/main.js:30:3) {
              response: { data: null, errors: [ [Object] ] },
              request: { variables: { encodedTransactions: [ '{{hex}}' ] } }
            }

            Node.js v20.20.2
            """,
        ["an error with the request among its properties"] = hex =>
            $"FuelError: too low\n    at send (/app/main.js:1:2) {{\n  variables: {{ encodedTransaction: '{hex}' }}\n}}",
        ["events"] = hex =>
            $":keep-alive-text\n\ndata:{Status("\"type\":\"SubmittedStatus\"")}\n\ndata:{Status($"\"rawPayload\":\"{hex}\"")}\n",
        ["named events"] = hex => $"event: next\nid: 1\ndata: {Status($"\"rawPayload\":\"{hex}\"")}\n\nevent: complete\ndata:\n",
        ["indented events"] = hex => $"  :ping\n  data:{Status("")}\n  \n  data:{Status($"\"rawPayload\":\"{hex}\"")}",
        ["an event of several lines"] = hex => $"data: {{\"data\":\ndata: {{\"rawPayload\":\"{hex}\"}}\ndata: }}\n",
        ["Node's Uint8Array"] = hex => $"bytes: Uint8Array({Bytes(hex).Length}) [\n{Rows(hex)}\n]",
        ["Node's Buffer"] = hex => $"<Buffer {List(hex, " ", "{0:x2}")}>",
        ["Node's Buffer as an array"] = hex => $"Buffer({Bytes(hex).Length}) [Uint8Array] [\n{Rows(hex)}\n]",
        ["a browser's Uint8Array"] = hex => $"Uint8Array({Bytes(hex).Length})\u00a0[{List(hex)}, buffer: ArrayBuffer(8), byteOffset: 0]",
        ["a Uint8Array as a string"] = hex => List(hex, ","),
        ["a Uint8Array as JSON"] = hex => $"{{{string.Join(',', Bytes(hex).Select((value, index) => $"\"{index}\":{value}"))}}}",
        ["a Buffer as JSON"] = hex => $$"""{"type":"Buffer","data":[{{List(hex)}}]}""",
        ["JavaScript source"] = hex => $"const bytes = new Uint8Array([{List(hex)}]);",
        ["Rust's dbg!"] = hex => $"[src/main.rs:5:5] tx.to_bytes() = [\n    {List(hex, ",\n    ")},\n]",
        ["Rust's hex list"] = hex => $"[{List(hex, format: "{0:x}")}]",
        ["Rust source"] = hex => $"let bytes = vec![{List(hex, format: "0x{0:x2}")}];",
        ["Go's slice"] = hex => $"[{List(hex, " ")}]",
        ["Go source"] = hex => $"[]byte{{{List(hex, format: "0x{0:x}")}}}",
        ["C# source"] = hex => $"new byte[] {{ {List(hex, format: "0x{0:X2}")} }}",
    };

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex[2..]);

    private static Transaction Decoded(string hex) => Canonical.Decode<Transaction>(Bytes(hex));

    private static string List(string hex, string separator = ", ", string format = "{0}") =>
        string.Join(separator, Bytes(hex).Select(value => string.Format(null, format, value)));

    private static string Rows(string hex) =>
        string.Join(",\n", Bytes(hex).Chunk(12).Select(row => $" {string.Join(',', row.Select(value => $"{value,4}"))}"));

    private static string Request(string hex) =>
        $$"""{"query":"query dryRun { dryRun(txs: $encodedTransactions) { id } }","variables":{"encodedTransactions":["{{hex}}"]} }""";

    private static string Error(string hex) =>
        $$"""{"response":{"data":null,"errors":[{"message":"{{Refusal}}"}],"status":200},"request":{{Request(hex)}} }""";

    private static string Status(string field) => $$"""{"data":{"submitAndAwaitStatus":{ {{field}} } } }""";
}
