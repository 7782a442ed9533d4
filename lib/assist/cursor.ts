import { takesLines } from "../console";
import { type Section, sections } from "../console/parse";
import { type BodyNode, bodyTree, type Member } from "./body-tree";

/** The request that a position lies in, however unfinished. */
export interface RequestAround extends Section {
  /** In upper case. Both are empty before the first request. */
  readonly methodText: string;
  readonly pathText: string;
  readonly roots: readonly BodyNode[];
}

/** A position inside an object or a list. */
export interface BodyCursor {
  readonly root: BodyNode;
  /** The members that lead from the root to `node`. */
  readonly trail: readonly Member[];
  readonly node: BodyNode;
  readonly role: "key" | "value";
  /** The member being typed, unless the position is between two. */
  readonly member?: Member;
  /** The key or scalar under the cursor. */
  readonly word?: BodyNode;
}

export function requestAround(source: string, position: number): RequestAround {
  const all = sections(source);
  const section = all.findLast(({ method }) => method && method.start <= position) ?? all[0];
  const { method, path, rest } = section;
  const pathText = path ? source.slice(path.start, path.end) : "";
  return {
    ...section,
    methodText: method ? source.slice(method.start, method.end).toUpperCase() : "",
    pathText,
    roots: bodyTree(source, rest, takesLines(pathText)),
  };
}

export function isInComment({ rest }: RequestAround, position: number): boolean {
  return rest.some(
    ({ kind, start, end }) => kind === "comment" && start < position && position <= end,
  );
}

export function bodyCursor(roots: readonly BodyNode[], position: number): BodyCursor | undefined {
  const encloses = (node: BodyNode): boolean =>
    node.kind !== "scalar" && node.start < position && position < node.end;
  const touches = (node: BodyNode | undefined): boolean =>
    node?.kind === "scalar" && node.start < position && position <= node.end;

  const root = roots.findLast(({ start }) => start < position);
  if (!root || !encloses(root)) return undefined;
  const trail: Member[] = [];
  for (let node: BodyNode = root; ;) {
    const member: Member | undefined = node.members.findLast(({ start }) => start < position);
    const place = { root, trail, node };
    if (member) {
      const { key, value, colon = Infinity, comma = Infinity }: Member = member;
      if (value && encloses(value)) {
        trail.push(member);
        node = value;
        continue;
      }
      if (touches(key)) return { ...place, role: "key", member, word: key };
      if (touches(value)) return { ...place, role: "value", member, word: value };
      if (colon < position && position <= comma && !value) {
        return { ...place, role: "value", member };
      }
      if (key && position <= (value?.start ?? -1)) return undefined;
    }
    return { ...place, role: node.kind === "list" ? "value" : "key" };
  }
}
