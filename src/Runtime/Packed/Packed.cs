namespace FuelCodegen;

/// <summary>Encodes and decodes the packed layout: Solidity's <c>abi.encodePacked</c>, and keys that sort as their values do.</summary>
public static partial class Packed;
