import { didYouMean, illegalArgument } from "../../errors";
import { kinds, type ValueKind } from "../../parameters";

/** Names joined by `|`, in any case, read as the sum of their numbers. No text at all is `ALL`. */
export function flagsKind(flags: Readonly<Record<string, number>>): ValueKind<number> {
  const names = Object.keys(flags);
  return {
    shape: { kind: "choice", choices: names },
    read(value, reading) {
      const given = value === null ? "" : kinds.string.read(value, reading);
      let sum = given === "" ? flags.ALL : 0;
      for (const name of given.toUpperCase().split("|").filter(Boolean)) {
        if (!names.includes(name)) {
          const details = { place: reading.place, hint: didYouMean(name, names) };
          throw illegalArgument(`[${reading.owner}] has no flag [${name}]`, details);
        }
        sum |= flags[name];
      }
      return sum;
    },
  };
}
