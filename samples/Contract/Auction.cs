using FuelCodegen.Contracts;

namespace Auctions;

/// <summary>A made-up contract. Its ABI file is all that it takes to get its functions, types, logs and errors.</summary>
[SwayProgram("abi/auction-abi.json")]
public sealed partial class Auction;
