using FuelCodegen.Transactions;
using Microsoft.CodeAnalysis;

namespace FuelCodegen.Generator.Tests;

public class TraitTests
{
    [Fact]
    public void A_function_over_chargeable_transactions_takes_Script_and_Create_and_the_compiler_refuses_Mint()
    {
        var build = new Build(Build.Compile("""
            using FuelCodegen.Transactions;

            static class Fees
            {
                static T WithMaxFee<T>(T transaction, ulong fee) where T : IChargeableTransaction, IPoliciesField<T> =>
                    transaction.WithPolicies(transaction.Policies with { MaxFee = fee });

                static Script Raise(Script script) => WithMaxFee(script, 1);
                static Create Raise(Create create) => WithMaxFee(create, 1);
                static Mint Raise(Mint mint) => WithMaxFee(mint, 1);
            }
            """).AddReferences(MetadataReference.CreateFromFile(typeof(Script).Assembly.Location)));

        var errors = build.Diagnostics();
        Assert.NotEmpty(errors);
        Assert.All(errors, error => Assert.Equal(("CS0311", 9), (error.Id, error.Location.GetLineSpan().StartLinePosition.Line)));
    }

    [Fact]
    public void Two_members_of_one_name_and_different_types_get_one_error_that_says_what_to_do()
    {
        var error = Assert.Single(Build.Of("""
            using FuelCodegen;
            [CanonicalSerializable(FieldTraits = true)] public partial record Coin(ulong Amount);
            [CanonicalSerializable(FieldTraits = true)] public partial record Note(uint Amount);
            """).Diagnostics());

        Assert.Equal(2, error.Location.GetLineSpan().StartLinePosition.Line);
        Assert.Contains("rename", error.GetMessage(null), StringComparison.Ordinal);
        Assert.Contains("Coin.Amount", error.GetMessage(null), StringComparison.Ordinal);
    }
}
