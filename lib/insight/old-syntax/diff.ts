import { diffArrays } from "diff";
import { type PlainRequest, printRequest } from "../../console";

/** Of each side. A long bulk changes in the same way on every line. */
const MAX_COMPARED_LINES = 200;
const MAX_COMPARED_WORDS = 1000;
/** Unchanged lines that are kept on each side of a change. */
const CONTEXT_LINES = 3;
const WORD = /"(?:[^"\\\n]|\\.)*"|[\w.-]+|[^]/g;

export interface DiffPart {
  readonly text: string;
  readonly isChanged: boolean;
}

export type DiffLine =
  | { readonly kind: "same" | "removed" | "added"; readonly parts: readonly DiffPart[] }
  /** Lines that are left out. */
  | { readonly kind: "gap"; readonly count: number };

/** Both requests are laid out alike, and indentation and last commas are no difference. */
export function diffRequests(old: PlainRequest, modern: PlainRequest): DiffLine[] {
  const [before, after] = [old, modern].map((request) => printRequest(request).split("\n"));
  // Only its indentation tells one closing bracket from another.
  const bare = (line: string): string => line.replace(/^ +(?![ }\]])|,$/g, "");
  const changes = diffArrays(
    before.slice(0, MAX_COMPARED_LINES),
    after.slice(0, MAX_COMPARED_LINES),
    { comparator: (left, right) => bare(left) === bare(right) },
  );
  const lines = changes.flatMap(({ added, removed, value }, at): DiffLine[] => {
    if (!added && !removed) return shortened(value, at === 0, at === changes.length - 1);
    if (removed) return replacement(value, changes[at + 1]?.added ? changes[at + 1].value : []);
    return changes[at - 1]?.removed ? [] : replacement([], value);
  });
  const unseen = after.length - MAX_COMPARED_LINES;
  return unseen > 0 ? [...lines, { kind: "gap", count: unseen }] : lines;
}

function whole(kind: "same" | "removed" | "added", lines: readonly string[]): DiffLine[] {
  return lines.map((text) => ({ kind, parts: [{ text, isChanged: false }] }));
}

function shortened(lines: readonly string[], isFirst: boolean, isLast: boolean): DiffLine[] {
  const [head, tail] = [isFirst ? 1 : CONTEXT_LINES, isLast ? 0 : CONTEXT_LINES];
  const count = lines.length - head - tail;
  if (count <= CONTEXT_LINES) return whole("same", lines);
  return [
    ...whole("same", lines.slice(0, head)),
    { kind: "gap", count },
    ...whole("same", lines.slice(head + count)),
  ];
}

/** Lines and those that replace them, with the words that differ marked. */
function replacement(removed: readonly string[], added: readonly string[]): DiffLine[] {
  const [before, after] = [removed, added].map((lines) => lines.join("\n").match(WORD) ?? []);
  if (!before.length || !after.length || before.length + after.length > MAX_COMPARED_WORDS) {
    return [...whole("removed", removed), ...whole("added", added)];
  }
  const isWord = (text: string): boolean => /[\w"]/.test(text);
  const changes = diffArrays(before.filter(isWord), after.filter(isWord));
  const side = (kind: "removed" | "added", texts: readonly string[]): DiffLine[] => {
    const flags = changes
      .filter((change) => !change[kind === "added" ? "removed" : "added"])
      .flatMap((change) => change.value.map(() => change[kind]));
    const lines: DiffPart[][] = [[]];
    let next = 0;
    for (const text of texts) {
      if (text === "\n") lines.push([]);
      else lines[lines.length - 1].push({ text, isChanged: isWord(text) && flags[next++] });
    }
    return lines.map((parts) => ({ kind, parts }));
  };
  return [...side("removed", before), ...side("added", after)];
}
