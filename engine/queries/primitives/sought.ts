import type { Token } from "../../analysis";
import { BoolPrimitive } from "./bool";
import { BoostPrimitive } from "./boost";
import type { Primitive } from "./primitive";
import { TermPrimitive } from "./term";

/** One place in a phrase, where any of `terms` may stand. */
export interface PhraseSlot {
  readonly terms: readonly string[];
  readonly position: number;
}

/** Something that a query looks for in one field's terms. */
export type Seeking = { readonly field: string } & (
  | { readonly kind: "term"; readonly term: string }
  | { readonly kind: "phrase"; readonly slots: readonly PhraseSlot[]; readonly slop: number }
  /** Terms that count only where a query of positions uses them. */
  | {
      readonly kind: "placed";
      readonly terms: readonly string[];
      find(tokens: readonly Token[]): Token[][];
    }
  | {
      readonly kind: "pattern";
      /** Whether the plain highlighter marks it only if nothing is sought before it. */
      readonly isLastResort?: boolean;
      matches(term: string): boolean;
    }
);

export type Sought = Seeking & { readonly boost: number };

/** The real server's highlighters each see a query in their own way. */
export type Highlighting =
  /** Rewrites the query for each value, as if that were the only document. */
  | { readonly type: "plain"; readonly terms: ReadonlySet<string> }
  /** Rewrites it for each document, and follows only the clauses that match. */
  | { readonly type: "matching"; readonly field: string; readonly terms: ReadonlySet<string> }
  /** Does not rewrite it, and once it has met a phrase, knows fewer types of query. */
  | { readonly type: "unified"; readonly hasPhrases: boolean };

/** A primitive that seeks something itself, or only through some of its children. */
export interface Seeker {
  seeks(highlighting?: Highlighting): readonly (Seeking | Primitive)[];
}

/** What a primitive looks for, and so what to highlight. What it excludes is left out. */
export function soughtBy(
  root: Primitive,
  highlighting?: Highlighting,
  isFollowed: (part: Primitive) => boolean = () => true,
): Sought[] {
  const sought: Sought[] = [];
  const visit = (part: Seeking | Primitive, boost: number): void => {
    if ("kind" in part) sought.push({ ...part, boost });
    else if (isFollowed(part)) {
      const inner = part instanceof BoostPrimitive ? Math.fround(boost * part.boost) : boost;
      for (const each of partsOf(part, highlighting)) visit(each, inner);
    }
  };
  visit(root, 1);
  return sought;
}

function partsOf(
  primitive: Primitive & Partial<Seeker>,
  highlighting?: Highlighting,
): readonly (Seeking | Primitive)[] {
  if (primitive.seeks) return primitive.seeks(highlighting);
  if (primitive instanceof TermPrimitive) {
    return [{ kind: "term", field: primitive.field.name, term: primitive.term }];
  }
  if (!(primitive instanceof BoolPrimitive)) return primitive.children;
  return primitive.clauses.flatMap((each) => (each.occur === "must_not" ? [] : [each.primitive]));
}
