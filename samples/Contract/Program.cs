using Auctions;
using FuelCodegen;
using FuelCodegen.Contracts;
using FuelCodegen.Transactions;

var chain = ConsensusParameters.Mainnet;
using var key = PrivateKey.Generate();
var auction = new Auction(ContractId.Parse("a0c7105eb1d5a0c7105eb1d5a0c7105eb1d5a0c7105eb1d5a0c7105eb1d5a0c7"));

// Prepare a call, put it in a transaction with a coin that pays for it, and sign.
ContractCall<ulong> bid = auction.Bid(lotId: 7, bidder: key.Address).WithCoins(500, chain.BaseAssetId).WithVariableOutputs(1);
Script transaction = TransactionBuilder.ForCalls(chain, gasLimit: 200_000, bid)
    .AddCoin(new UtxoId(default, 0), key.Address, amount: 1_000_000, chain.BaseAssetId)
    .AddChange(key.Address, chain.BaseAssetId)
    .WithMaxFeeAt(gasPrice: 2_000, chain)
    .Sign(chain.ChainId, key);

var signed = transaction.Check(blockHeight: 1, chain).OrThrow().CheckSignatures().OrThrow();
Console.WriteLine($"Signed a call of {bid}: {Canonical.SizeOf(transaction)} bytes, id {signed.Id:0x}");

// A node answers with receipts. They hold the result and the logs.
Receipt[] receipts = MadeUpReceipts.Accepted(bid, new Auction.BidEvent(LotId: 7, key.Address, Amount: 500), nextBid: 550);
Console.WriteLine($"The next bid must be at least {bid.ReadResult(receipts)}");
foreach (var log in auction.ReadLogs<Auction.BidEvent>(receipts))
{
    Console.WriteLine($"Logged: {log.Amount} for lot {log.LotId}, from {log.Bidder}");
}

// A failure is an exception that holds the contract's own error.
try
{
    bid.ReadResult(MadeUpReceipts.Refused(bid, new Auction.BidError.TooLow(550)));
}
catch (SwayRevertException failure) when (failure.Value is Auction.BidError.TooLow(var least))
{
    Console.WriteLine(failure.Message);
    Console.WriteLine($"Bid again with {least}");
}
