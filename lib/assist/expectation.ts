import type { Entry, Family, Shape, Vocabulary } from "@/engine/vocabulary/vocabulary";
import { matchApi } from "./api-match";
import { type BodyNode, type Member, nodeAt } from "./body-tree";
import type { BodyCursor, RequestAround } from "./cursor";
import { lessonFor } from "./lessons";
import { KINDS, type Named } from "./reference";

/** What belongs at a place in a body, and what the enclosing text has settled. */
export interface Expectation {
  readonly shape: Shape;
  readonly index?: string;
  /** The field that a value here belongs to; in a document, the enclosing object. */
  readonly field?: string;
  /** The path of the enclosing `nested` query or aggregation. */
  readonly nestedPath?: string;
  /** The page that teaches the nearest enclosing thing. */
  readonly lesson?: string;
  /** The nearest enclosing thing that has a reference page. */
  readonly within?: Named;
}

export interface KnownKey extends Entry {
  readonly family?: Family;
}

const ANY: Shape = { kind: "any" };

/** The shapes that a single value may take. One item may stand for a list of one. */
export function alternatives(shape: Shape): Shape[] {
  if (shape.kind === "either") return shape.shapes.flatMap(alternatives);
  return shape.kind === "list" ? alternatives(shape.item) : [shape];
}

function itemShape(shape: Shape): Shape {
  return shape.kind === "either"
    ? (shape.shapes.find(({ kind }) => kind === "list") ?? shape)
    : shape;
}

/** The named keys that an object of this shape takes. */
export function knownKeys(vocabulary: Vocabulary, shape: Shape, node?: BodyNode): KnownKey[] {
  return alternatives(shape).flatMap((each): KnownKey[] => {
    if (each.kind === "object") {
      const inFamilies = (each.families ?? []).flatMap((family) =>
        vocabulary.families[family].map((entry) => ({ ...entry, family })),
      );
      return [...inFamilies, ...(each.members ?? [])];
    }
    if (each.kind !== "typed") return [];
    const { family, fallback } = each;
    const type = nodeAt(node, "type")?.text ?? fallback;
    const entry = vocabulary.families[family].find(({ name }) => name === type);
    const others = entry ? knownKeys(vocabulary, entry.shape) : [];
    return [
      {
        name: "type",
        help: "Which kind it is. That decides the other parameters.",
        shape: { kind: "name", family },
        isRequired: true,
      },
      ...others.filter(({ name }) => name !== "type"),
    ];
  });
}

/** What belongs in a member's value, given what belongs where its owner stands. */
export function expectedIn(
  vocabulary: Vocabulary,
  outer: Expectation,
  member: Member,
): Expectation {
  const { owner, key, value } = member;
  if (!key) return { ...outer, shape: owner.kind === "list" ? itemShape(outer.shape) : ANY };
  const known = knownKeys(vocabulary, outer.shape, owner).find(({ name }) => name === key.text);
  if (known) {
    const { shape, family, name } = known;
    const lesson = (family && lessonFor(family, name)) ?? (family ? undefined : outer.lesson);
    const hasPage = family && KINDS[family] && shape.kind !== "unsupported";
    const within = hasPage
      ? { subject: family, name }
      : (typeOf(vocabulary, outer, owner) ?? outer.within);
    return {
      ...outer,
      shape,
      lesson,
      within,
      nestedPath: nestedPathIn(outer, known, owner, value),
    };
  }
  for (const shape of alternatives(outer.shape)) {
    if (shape.kind === "document") {
      return { ...outer, field: outer.field ? `${outer.field}.${key.text}` : key.text };
    }
    if (shape.kind !== "object") continue;
    if (shape.fields) return { ...outer, shape: shape.fields.shape, field: key.text };
    if (shape.others) return { ...outer, shape: shape.others };
  }
  return { ...outer, shape: ANY, within: typeOf(vocabulary, outer, owner) ?? outer.within };
}

/** What the `type` of a field's or an analysis component's definition names. */
function typeOf(vocabulary: Vocabulary, { shape }: Expectation, node: BodyNode): Named | undefined {
  const typed = alternatives(shape).find((each) => each.kind === "typed");
  const name = nodeAt(node, "type")?.text;
  const isKnown = typed && vocabulary.families[typed.family].some((entry) => entry.name === name);
  return isKnown && name ? { subject: typed.family, name } : undefined;
}

function nestedPathIn(
  { nestedPath }: Expectation,
  { family, name }: KnownKey,
  owner: BodyNode,
  value: BodyNode | undefined,
): string | undefined {
  if (family === "query" && name === "nested") return nodeAt(value, "path")?.text ?? nestedPath;
  if (family !== "aggregationPart") return nestedPath;
  const step = nodeAt(owner, "nested") ?? nodeAt(owner, "reverse_nested");
  return step ? nodeAt(step, "path")?.text : nestedPath;
}

/** What belongs where the cursor's object or list stands. */
export function expectedAt(
  vocabulary: Vocabulary,
  request: RequestAround,
  { root, trail }: BodyCursor,
): Expectation {
  return trail.reduce(
    (outer, member) => expectedIn(vocabulary, outer, member),
    expectedRoot(vocabulary, request, root),
  );
}

function expectedRoot(vocabulary: Vocabulary, request: RequestAround, root: BodyNode): Expectation {
  const { api, index } = matchApi(vocabulary.apis, request.methodText, request.pathText) ?? {};
  if (!api?.header) return { shape: api?.body ?? ANY, index };
  let header: BodyNode | undefined;
  for (const line of request.roots) {
    if (line === root) break;
    header = header || nodeAt(line, "delete") ? undefined : line;
  }
  if (!header) return { shape: api.header, index };
  const named = nodeAt(header.members[0]?.value, "_index") ?? nodeAt(header, "index");
  const body = nodeAt(header, "update")
    ? matchApi(vocabulary.apis, "POST", "/index/_update/id")?.api.body
    : api.body;
  return { shape: body ?? ANY, index: named?.text || index };
}
