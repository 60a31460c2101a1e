using FuelCodegen;

namespace Quickstart;

[CanonicalSerializable]
public partial record Invoice(ulong Number, string Customer, ulong[] Amounts);
