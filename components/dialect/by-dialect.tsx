import type { ReactNode } from "react";
import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";

interface ByDialectProps<Value> {
  readonly of: (dialect: DialectName) => Value;
  readonly as?: "span" | "div";
  /** Default: the value itself. */
  readonly children?: (value: Value) => ReactNode;
}

/** Draws each distinct value once. Styles show the reader's, so the page needs no script. */
export function ByDialect<Value>({
  of,
  as: Tag = "span",
  children,
}: ByDialectProps<Value>): ReactNode {
  const draw = (dialect: DialectName): ReactNode => (children ?? String)(of(dialect));
  const keys = DIALECT_NAMES.map((dialect) => JSON.stringify(of(dialect)));
  const groups = Array.from(new Set(keys), (key) =>
    DIALECT_NAMES.filter((_, at) => keys[at] === key),
  );
  if (groups.length === 1) return draw(groups[0][0]);
  return groups.map((group) => (
    <Tag key={group[0]} data-only={group.join(" ")}>
      {draw(group[0])}
    </Tag>
  ));
}
