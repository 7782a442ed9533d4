import type { Span } from "@/engine/json";
import type { Token } from "../console";

/** A value as far as it has been typed. One that is never closed ends at `Infinity`. */
export interface BodyNode {
  readonly kind: "object" | "list" | "scalar";
  readonly start: number;
  end: number;
  /** A scalar's text, without its quotes. */
  readonly text: string;
  readonly members: Member[];
}

/** A key with its value, or an item of a list. */
export interface Member {
  readonly owner: BodyNode;
  readonly start: number;
  readonly key?: BodyNode;
  value?: BodyNode;
  /** The offsets of its colon, and of the comma that follows it. */
  colon?: number;
  comma?: number;
}

/** Reads any tokens as values. With `isLines`, a brace in the first column starts a new one. */
export function bodyTree(source: string, tokens: readonly Token[], isLines: boolean): BodyNode[] {
  const roots: BodyNode[] = [];
  const open: BodyNode[] = [];
  for (const token of tokens) {
    if (token.kind === "comment") continue;
    const { start, end } = token;
    const mark = token.kind === "punctuation" ? source[start] : "";
    if (isLines && mark === "{" && source[start - 1] === "\n") open.length = 0;
    const owner = open.at(-1);
    const last = owner?.members.at(-1);
    if (mark === "}" || mark === "]") {
      if (owner) owner.end = end;
      open.pop();
    } else if (mark === ":" || mark === ",") {
      if (last) last[mark === ":" ? "colon" : "comma"] ??= start;
    } else {
      const node = nodeOf(source, token, mark);
      const awaitsValue = last?.colon !== undefined && !last.value && last.comma === undefined;
      if (!owner) roots.push(node);
      else if (awaitsValue && token.kind !== "key") last.value = node;
      else if (owner.kind === "list" || mark) owner.members.push({ owner, start, value: node });
      else owner.members.push({ owner, start, key: node });
      if (mark) open.push(node);
    }
  }
  return roots;
}

function nodeOf(source: string, { start, end }: Span, mark: string): BodyNode {
  if (mark) {
    return { kind: mark === "{" ? "object" : "list", start, end: Infinity, text: "", members: [] };
  }
  return { kind: "scalar", start, end, text: unquoted(source.slice(start, end)), members: [] };
}

function unquoted(text: string): string {
  if (!text.includes("\\")) return text.replace(/^"{1,3}|"{1,3}$/g, "");
  try {
    return String(JSON.parse(text));
  } catch {
    return text;
  }
}

export function memberNamed(node: BodyNode | undefined, name: string): Member | undefined {
  return node?.members.find(({ key }) => key?.text === name);
}

export function nodeAt(node: BodyNode | undefined, ...names: string[]): BodyNode | undefined {
  return names.reduce((owner, name) => memberNamed(owner, name)?.value, node);
}

export function endOf({ start, key, value }: Member): number {
  return (value ?? key)?.end ?? start;
}
