import type { FieldBase } from "../../mapping/field";
import {
  BoolPrimitive,
  DocSetPrimitive,
  MatchNonePrimitive,
  type Primitive,
  TermPrimitive,
  withoutScoring,
} from "../primitives";
import { BlockJoinPrimitive, docsOfPath } from "../primitives/block-join";
import { FieldSetPrimitive, TermSetPrimitive } from "../primitives/term-set";
import type { QueryContext } from "../query";

/** The nested documents of a path, or without one the root documents. */
function documentsAt(path: string | undefined): Primitive {
  if (path !== undefined) {
    return new DocSetPrimitive({
      key: () => `nested${JSON.stringify(path)}`,
      describe: () => `_nested_path:${path}`,
      find: (shard) => docsOfPath(shard, path),
      cost: (shard) => docsOfPath(shard, path).length,
    });
  }
  return new DocSetPrimitive({
    key: () => "roots",
    describe: () => "FieldExistsQuery [field=_primary_term]",
    find: (shard) => shard.liveRoots(),
    tester: (shard) => (doc) => shard.isRoot(doc),
  });
}

/** The primitive's matches at one level: among a path's nested documents, or else the roots. */
export function confinedTo(
  path: string | undefined,
  primitive: Primitive,
  context: QueryContext,
): Primitive {
  if (!context.index.mapping.hasNested || staysAt(path, primitive)) return primitive;
  return new BoolPrimitive([
    { occur: "must", primitive },
    { occur: "filter", primitive: documentsAt(path) },
  ]);
}

/** A top-level query finds no nested documents. */
export function rootsOnly(primitive: Primitive, context: QueryContext): Primitive {
  return confinedTo(undefined, primitive, context);
}

/** Whether all matches are sure to be at that level. When in doubt, no. */
function staysAt(path: string | undefined, scored: Primitive): boolean {
  const primitive = withoutScoring(scored);
  const isThere = (field: FieldBase): boolean => field.nestedPath === path && field.name[0] !== "_";
  // The real server does not look into patterns, and explanations show the filter that it adds.
  if (
    primitive instanceof TermSetPrimitive &&
    !primitive.field.isIndexedAsPoints &&
    !primitive.selector.isList
  )
    return false;
  if (primitive instanceof TermPrimitive || primitive instanceof FieldSetPrimitive) {
    return isThere(primitive.field);
  }
  if (primitive instanceof BlockJoinPrimitive) return path === undefined && !primitive.parentPath;
  if (!(primitive instanceof BoolPrimitive)) return primitive instanceof MatchNonePrimitive;
  const required = [...primitive.in("must"), ...primitive.in("filter")];
  const stays = (clause: Primitive): boolean => staysAt(path, clause);
  return required.length > 0 ? required.some(stays) : primitive.in("should").every(stays);
}
