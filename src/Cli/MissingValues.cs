using System.CommandLine;

namespace Rotable.Cli;

/// <summary>Finds options whose value was left out, for which the parser would take the next option.</summary>
internal static class MissingValues
{
    public static IEnumerable<(string Message, string Swallowed)> In(string[] args, Command command)
    {
        string[] words = [.. args.TakeWhile(word => word != "--")];
        for (int i = 0; i + 1 < words.Length; i++)
        {
            // An unset variable turns --out=$DIR into the same slip.
            string name = words[i].TrimEnd('='), next = words[i + 1];
            if (Find(name) is not { Arity.MinimumNumberOfValues: > 0 } option) continue;

            // The value of --sbatch is itself an option, though none of ours.
            bool isOption = name == "--sbatch" ? Find(next.Split('=')[0]) is not null
                : next is ['-', '-', ..] or ['-', (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '?', ..];
            if (isOption) yield return ($"{name} needs a value ({option.HelpName}), but the option '{next}' follows it", next);
            else i++;
        }

        Option? Find(string name) => command.Options.FirstOrDefault(option => option.Name == name);
    }
}
