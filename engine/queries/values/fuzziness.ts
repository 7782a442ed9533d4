import { illegalArgument } from "../../errors";
import { kinds, type ValueKind } from "../../parameters";
import { conventions } from "../../runtime";
import { placing } from "../failures";

/** How many edits a word may be away from its matches. */
export type Fuzziness = (word: string) => number;

const MAX_EDITS = 2;

function byLength(oneEditFrom: number, twoEditsFrom: number): Fuzziness {
  return (word) => {
    const { length } = [...word];
    return Number(length >= oneEditFrom) + Number(length >= twoEditsFrom);
  };
}

export const AUTO_FUZZINESS: Fuzziness = byLength(3, 6);

export function parseFuzziness(text: string): Fuzziness {
  if (/^auto$/i.test(text)) return AUTO_FUZZINESS;
  const lengths = /^auto:(\d+),(\d+)$/i.exec(text)?.slice(1).map(Number);
  if (lengths && lengths[0] <= lengths[1]) return byLength(lengths[0], lengths[1]);
  if (/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) {
    const edits = Math.trunc(Number(text));
    if (edits <= MAX_EDITS || conventions().capsFuzziness) return () => Math.min(MAX_EDITS, edits);
  }
  throw illegalArgument(`[${text}] is not a fuzziness`, {
    hint: text.endsWith("%")
      ? "A percentage is old syntax. Give a number of edits: 0, 1, 2 or AUTO."
      : "Use 0, 1, 2, AUTO, or AUTO:3,6 with the word lengths that allow one and two edits.",
  });
}

export const fuzzinessKind: ValueKind<Fuzziness> = {
  shape: { kind: "choice", choices: ["AUTO", "0", "1", "2"] },
  read(value, reading) {
    return placing(reading.place, () => parseFuzziness(kinds.string.read(value, reading)));
  },
};
