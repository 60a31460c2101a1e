namespace FuelCodegen;

/// <summary>Encodes and decodes the wire format of Rust's postcard 1.x, in which a Fuel node stores its values.</summary>
public static partial class Postcard;
