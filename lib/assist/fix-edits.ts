import type { Change, JsonPath } from "@/engine/insight/advice/advice";
import type { TextEdit } from "../console";
import { type BodyNode, endOf, type Member, memberNamed } from "./body-tree";

export function memberAt(root: BodyNode | undefined, path: JsonPath): Member | undefined {
  let member: Member | undefined;
  let node = root;
  for (const step of path) {
    member = typeof step === "number" ? node?.members[step] : memberNamed(node, step);
    node = member?.value;
  }
  return member;
}

/** The smallest edits that make the changes, or `undefined` if one has no place in the text. */
export function editsFor(
  source: string,
  root: BodyNode,
  changes: readonly Change[],
): TextEdit[] | undefined {
  const edits: TextEdit[] = [];
  for (const change of changes) {
    const member = memberAt(root, change.path);
    const made = member && editsOf(source, root, member, change);
    if (!made) return undefined;
    edits.push(...made);
  }
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

function editsOf(
  source: string,
  root: BodyNode,
  member: Member,
  change: Change,
): TextEdit[] | undefined {
  const { key, value } = member;
  switch (change.action) {
    case "rename":
      return key && [{ start: key.start, end: key.end, insert: JSON.stringify(change.key) }];
    case "replace":
      if (value?.kind !== "scalar" || value.text.includes("${")) return undefined;
      return [{ start: value.start, end: value.end, insert: JSON.stringify(change.value) }];
    case "follow":
      return [following(source, member, `"${change.key}": ${JSON.stringify(change.value)}`)];
    case "move": {
      const holder = key ? member : memberAt(root, change.path.slice(0, -1));
      return holder && moving(source, holder, member, change.key);
    }
  }
}

function insertion(at: number, insert: string): TextEdit {
  return { start: at, end: at, insert };
}

/** A new line with the same indentation if the member starts its own, or else a space. */
function gapLike(source: string, { start }: Member): string {
  const lead = source.slice(source.lastIndexOf("\n", start) + 1, start);
  return lead.trim() === "" ? `\n${lead}` : " ";
}

export function following(source: string, member: Member, text: string): TextEdit {
  return insertion(endOf(member), `,${gapLike(source, member)}${text}`);
}

/** Moves a clause, which is `holder`'s value or an item of it, to the member `key` beside `holder`. */
function moving(source: string, holder: Member, item: Member, key: string): TextEdit[] | undefined {
  const { value: clause } = item;
  if (!clause || !holder.key) return undefined;
  const text = source.slice(clause.start, clause.end);
  const isOnly = item === holder || item.owner.members.length === 1;
  const goal = memberNamed(holder.owner, key)?.value;
  if (!goal) {
    if (isOnly) return [{ start: holder.key.start, end: holder.key.end, insert: `"${key}"` }];
    const added = `"${key}": [${text}],${gapLike(source, holder)}`;
    return [insertion(holder.start, added), ...removing(source, item)];
  }
  if (goal.kind === "scalar") return undefined;

  const around =
    source.slice(holder.key.end, clause.start) + source.slice(clause.end, endOf(holder));
  const hasComment = /[#/]/.test(around);
  if (hasComment && item === holder) return undefined;
  const removal = removing(source, isOnly && !hasComment ? holder : item);
  if (goal.kind === "object") {
    return [insertion(goal.start, "["), insertion(goal.end, `, ${text}]`), ...removal];
  }
  const last = goal.members.at(-1);
  return [last ? following(source, last, text) : insertion(goal.start + 1, text), ...removal];
}

/** Takes one comma with it, and no comment. */
export function removing(source: string, member: Member): TextEdit[] {
  const cut = (start: number, end: number): TextEdit => ({ start, end, insert: "" });
  const { start, comma, owner } = member;
  const end = endOf(member);
  if (comma !== undefined) {
    const blank = /^\s*/.exec(source.slice(comma + 1))?.[0].length ?? 0;
    return [cut(start, end), cut(comma, comma + 1 + blank)];
  }
  const earlier = owner.members[owner.members.indexOf(member) - 1]?.comma;
  if (earlier === undefined) return [cut(start, end)];
  const isBare = source.slice(earlier + 1, start).trim() === "";
  return isBare ? [cut(earlier, end)] : [cut(earlier, earlier + 1), cut(start, end)];
}
