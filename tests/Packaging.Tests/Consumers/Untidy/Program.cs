var app = WebApplication.CreateSlimBuilder().Build();
app.MapGet("/{id}", (OrderId id, FuelCodegen.Bytes32 fromAnotherAssembly) => "");
Console.WriteLine(app.Configuration.Get<Settings>());
Console.WriteLine(app.Configuration.Get<SettingsAsText>());

public record Settings(int Port, FuelCodegen.Bytes32 Root);

public record SettingsAsText(string Root)
{
    public FuelCodegen.Bytes32 RootId => FuelCodegen.Bytes32.Parse(Root);
}
