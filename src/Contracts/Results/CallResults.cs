using FuelCodegen.Transactions;

namespace FuelCodegen.Contracts;

/// <summary>What each call in one transaction returned.</summary>
public sealed class CallResults
{
    private readonly ContractCall[] _calls;
    private readonly Receipt[] _answers;

    private CallResults(ContractCall[] calls, Receipt[] answers) => (_calls, _answers) = (calls, answers);

    /// <summary>Pairs calls with their answers.</summary>
    /// <param name="receipts">All of the transaction's receipts.</param>
    /// <param name="calls">The calls, as <c>TransactionBuilder.ForCalls</c> was given them.</param>
    /// <exception cref="SwayRevertException">The transaction failed.</exception>
    /// <exception cref="ArgumentException">The receipts are incomplete, or are not those of these calls.</exception>
    public static CallResults Read(IEnumerable<Receipt> receipts, params IEnumerable<ContractCall> calls)
    {
        var all = Required.All(calls);
        var answers = Returns.Of(Required.All(receipts), all.SelectMany(call => call.Programs)).ToScript;
        if (answers.Count != all.Length)
        {
            throw new ArgumentException(
                $"The number of calls in the receipts is {answers.Count}, not {all.Length}. "
                + $"Give {nameof(CallResults)}.{nameof(Read)} every call, in order.",
                nameof(receipts));
        }

        foreach (var (index, call) in all.Index())
        {
            if (answers[index].Contract != call.Contract.Id)
            {
                throw new ArgumentException(
                    $"Call {index} in the receipts went to {answers[index].Contract:0x}, not to {call.Contract}.", nameof(receipts));
            }
        }

        return new CallResults(all, [.. answers.Select(answer => answer.Answer)]);
    }

    /// <summary>What a call returned.</summary>
    /// <exception cref="ArgumentException">The call is not among these, or is there twice.</exception>
    /// <exception cref="DecodeException">The contract returned something else than its ABI says.</exception>
    public T Get<T>(ContractCall<T> call)
    {
        ArgumentNullException.ThrowIfNull(call);
        int index = Array.IndexOf(_calls, call);
        if (index < 0)
        {
            throw new ArgumentException(
                $"This call of {call} is not among those that were read. Each With method makes a new call.", nameof(call));
        }

        return Array.LastIndexOf(_calls, call) == index
            ? Get<T>(index)
            : throw new ArgumentException($"This call of {call} was made more than once. Ask for its result by position.", nameof(call));
    }

    /// <summary>What the call at a position returned.</summary>
    /// <exception cref="ArgumentException">There is no such call, or it returns another type.</exception>
    /// <exception cref="DecodeException">The contract returned something else than its ABI says.</exception>
    public T Get<T>(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, _calls.Length);
        return _calls[index] is ContractCall<T> call
            ? Payloads.DecodeResult(_answers[index], call.Result)
            : throw new ArgumentException($"{_calls[index]} does not return {typeof(T)}.", nameof(index));
    }
}
