namespace FuelCodegen.Transactions;

/// <summary>Between inputs and their shapes.</summary>
internal static class InputShapes
{
    public static InputShape ToShape(Input input) => input switch
    {
        _ when input.FindMix() is { } mix => throw new EncodeException($"Input.{input.GetType().Name} is invalid: {mix}"),
        Input.Coin { Predicate.IsEmpty: true } coin => new InputShape.CoinSigned(
            coin.UtxoId, coin.Owner, coin.Amount, coin.AssetId, coin.TxPointer, coin.WitnessIndex, default, default, default),
        Input.Coin coin => new InputShape.CoinPredicate(
            coin.UtxoId, coin.Owner, coin.Amount, coin.AssetId, coin.TxPointer,
            default, coin.PredicateGasUsed, new(coin.Predicate), coin.PredicateData),
        Input.Contract(var utxo, var balances, var state, var pointer, var id) =>
            new InputShape.Contract(utxo, balances, state, pointer, id),
        Input.Message message => ToShape(message),
        _ => throw Shapes.Undeclared(input),
    };

    public static Input ToValue(InputShape shape) => shape switch
    {
        InputShape.CoinSigned coin =>
            Input.SignedCoin(coin.UtxoId, coin.Owner, coin.Amount, coin.AssetId, coin.WitnessIndex, coin.TxPointer),
        InputShape.CoinPredicate coin => Input.PredicateCoin(
            coin.UtxoId, coin.Owner, coin.Amount, coin.AssetId, coin.Predicate.Bytes, coin.PredicateData, coin.PredicateGasUsed,
            coin.TxPointer),
        InputShape.Contract(var utxo, var balances, var state, var pointer, var id) =>
            new Input.Contract(utxo, balances, state, pointer, id),
        InputShape.MessageCoinSigned(var sender, var recipient, var amount, var nonce, var witness, _, _, _, _) =>
            Input.SignedMessage(sender, recipient, amount, nonce, witness),
        InputShape.MessageCoinPredicate(var sender, var recipient, var amount, var nonce, _, var gas, _, var code, var arguments) =>
            Input.PredicateMessage(sender, recipient, amount, nonce, code.Bytes, arguments, gas),
        InputShape.MessageDataSigned(var sender, var recipient, var amount, var nonce, var witness, _, var data, _, _) =>
            Input.SignedMessage(sender, recipient, amount, nonce, witness, data.Bytes),
        InputShape.MessageDataPredicate(var sender, var recipient, var amount, var nonce, _, var gas, var data, var code, var arguments) =>
            Input.PredicateMessage(sender, recipient, amount, nonce, code.Bytes, arguments, gas, data.Bytes),
        _ => throw Shapes.Undeclared(shape),
    };

    private static InputShape ToShape(Input.Message message)
    {
        var (sender, recipient, amount, nonce, witness, gas, data, code, arguments) = message;
        return (HasData: !data.IsEmpty, HasPredicate: !code.IsEmpty) switch
        {
            (false, false) =>
                new InputShape.MessageCoinSigned(sender, recipient, amount, nonce, witness, default, default, default, default),
            (false, true) =>
                new InputShape.MessageCoinPredicate(sender, recipient, amount, nonce, default, gas, default, new(code), arguments),
            (true, false) =>
                new InputShape.MessageDataSigned(sender, recipient, amount, nonce, witness, default, new(data), default, default),
            (true, true) =>
                new InputShape.MessageDataPredicate(sender, recipient, amount, nonce, default, gas, new(data), new(code), arguments),
        };
    }
}
