using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>
/// The returns of a transaction that succeeded. They are told apart by depth, since calls of one contract repeat and nest.
/// </summary>
/// <param name="ToScript">Each contract that the script called, with its answer.</param>
/// <param name="OfScript">The script's own return.</param>
internal sealed record Returns(IReadOnlyList<(ContractId Contract, Receipt Answer)> ToScript, Receipt? OfScript)
{
    /// <exception cref="SwayRevertException">The transaction failed, so that what it returned on the way is no result.</exception>
    public static Returns Of(Receipt[] receipts, IEnumerable<SwayExecutable> programs)
    {
        if (SwayRevertException.Find(receipts, programs) is { } failure)
        {
            throw failure;
        }

        if (receipts is not [.., Receipt.ScriptResult] || receipts.Count(receipt => receipt is Receipt.ScriptResult) > 1)
        {
            throw new ArgumentException(
                "These are not all the receipts of one transaction, which end in its one ScriptResult.", nameof(receipts));
        }

        List<(ContractId, Receipt)> answers = [];
        Stack<ContractId> running = [];
        Receipt? own = null;
        foreach (var receipt in receipts)
        {
            if (receipt is Receipt.Call call)
            {
                running.Push(call.To);
            }
            else if (receipt is Receipt.Return or Receipt.ReturnData)
            {
                if (!running.TryPop(out var contract))
                {
                    own = receipt;
                }
                else if (running.Count == 0)
                {
                    answers.Add((contract, receipt));
                }
            }
        }

        return new Returns(answers, own);
    }
}
