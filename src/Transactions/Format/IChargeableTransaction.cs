namespace FuelCodegen.Transactions;

/// <summary>A transaction that pays a fee: every kind but <see cref="Mint"/>. It is nothing but the field traits that they share.</summary>
public interface IChargeableTransaction : IPoliciesField, IInputsField, IOutputsField, IWitnessesField;
