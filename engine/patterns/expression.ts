export const LAST_CODE_POINT = 0x10ffff;

/** A regular expression over code points. Equal expressions of one `Algebra` are one object. */
export type Expression = { readonly id: number; readonly acceptsEmpty: boolean } & Shape;

type Shape =
  | { readonly kind: "nothing" | "empty" }
  | { readonly kind: "range"; readonly first: number; readonly last: number }
  | { readonly kind: "then"; readonly head: Expression; readonly tail: Expression }
  | { readonly kind: "or" | "and"; readonly parts: readonly Expression[] }
  | { readonly kind: "not"; readonly inner: Expression }
  | {
      readonly kind: "repeat";
      readonly inner: Expression;
      readonly min: number;
      readonly max: number;
    };

/**
 * Builds expressions in a normal form, and takes their derivatives (Brzozowski, 1964): what is left
 * to match after one character. Unlike an NFA, that handles `and` and `not` directly.
 */
export class Algebra {
  /** Where the ranges made so far begin and end. Between two of these, all characters act alike. */
  readonly boundaries: Set<number> = new Set([0]);
  /** Grows with the time and memory spent. */
  work: number = 0;

  private readonly known: Map<string, Expression> = new Map();
  readonly nothing: Expression = this.intern("0", false, { kind: "nothing" });
  readonly empty: Expression = this.intern("1", true, { kind: "empty" });
  readonly anyCharacter: Expression = this.range(0, LAST_CODE_POINT);
  readonly anything: Expression = this.repeat(this.anyCharacter, 0, Infinity);

  /** `onWork` is called now and then, and may throw to end the work. */
  constructor(private readonly onWork: (work: number) => void) {}

  range(first: number, last: number = first): Expression {
    this.boundaries.add(first).add(last + 1);
    return this.intern(`${first}-${last}`, false, { kind: "range", first, last });
  }

  /** The real server's case-insensitive patterns fold only ASCII letters. */
  character(code: number, ignoresCase: boolean): Expression {
    const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
    if (!ignoresCase || !isLetter) return this.range(code);
    return this.or([this.range(code), this.range(code ^ 32)]);
  }

  sequence(parts: readonly Expression[]): Expression {
    return parts.reduceRight((tail, head) => this.then(head, tail), this.empty);
  }

  or(parts: readonly Expression[]): Expression {
    return this.combine("or", parts, this.nothing, this.anything);
  }

  and(parts: readonly Expression[]): Expression {
    return this.combine("and", parts, this.anything, this.nothing);
  }

  not(inner: Expression): Expression {
    if (inner.kind === "not") return inner.inner;
    if (inner === this.nothing) return this.anything;
    if (inner === this.anything) return this.nothing;
    return this.intern(`~${inner.id}`, !inner.acceptsEmpty, { kind: "not", inner });
  }

  repeat(inner: Expression, least: number, max: number): Expression {
    if (max === 0 || inner === this.empty) return this.empty;
    if (inner === this.nothing) return least === 0 ? this.empty : inner;
    if (inner.kind === "repeat" && inner.min <= 1 && inner.max === Infinity) {
      return this.repeat(inner.inner, inner.min * least, Infinity);
    }
    const min = inner.acceptsEmpty ? 0 : least;
    if (max === 1 && (min === 1 || inner.acceptsEmpty)) return inner;
    return this.intern(`${inner.id}{${min},${max}`, min === 0, { kind: "repeat", inner, min, max });
  }

  /** What must follow `code` for the whole to match `expression`. */
  derive(expression: Expression, code: number): Expression {
    this.spend(1);
    switch (expression.kind) {
      case "nothing":
      case "empty":
        return this.nothing;
      case "range":
        return code >= expression.first && code <= expression.last ? this.empty : this.nothing;
      case "or":
      case "and":
        return this[expression.kind](expression.parts.map((part) => this.derive(part, code)));
      case "not":
        return this.not(this.derive(expression.inner, code));
      case "repeat": {
        const { inner, min, max } = expression;
        const started = this.derive(inner, code);
        if (started === this.nothing) return started;
        return this.then(started, this.repeat(inner, Math.max(min - 1, 0), max - 1));
      }
      case "then":
        return this.deriveSequence(expression, code);
    }
  }

  private deriveSequence(sequence: Expression, code: number): Expression {
    const ways: Expression[] = [];
    let rest = sequence;
    for (; rest.kind === "then"; rest = rest.tail) {
      ways.push(this.then(this.derive(rest.head, code), rest.tail));
      if (!rest.head.acceptsEmpty) return this.or(ways);
    }
    return this.or([...ways, this.derive(rest, code)]);
  }

  private then(head: Expression, tail: Expression): Expression {
    if (head === this.nothing || tail === this.empty) return head;
    if (head === this.empty || tail === this.nothing) return tail;
    if (head === this.anything && (tail.kind === "then" ? tail.head : tail) === head) return tail;
    const acceptsEmpty = head.acceptsEmpty && tail.acceptsEmpty;
    return this.intern(`${head.id}.${tail.id}`, acceptsEmpty, { kind: "then", head, tail });
  }

  private combine(
    kind: "or" | "and",
    given: readonly Expression[],
    neutral: Expression,
    absorbing: Expression,
  ): Expression {
    if (given.length === 1) return given[0];
    const distinct = new Set(given.flatMap((part) => (part.kind === kind ? part.parts : [part])));
    distinct.delete(neutral);
    if (distinct.has(absorbing)) return absorbing;
    const parts = [...distinct].sort((a, b) => a.id - b.id);
    if (parts.length <= 1) return parts[0] ?? neutral;
    this.spend(parts.length);
    const acceptsEmpty = parts[kind === "or" ? "some" : "every"]((part) => part.acceptsEmpty);
    return this.intern(kind + parts.map(({ id }) => id).join(), acceptsEmpty, { kind, parts });
  }

  private intern(key: string, acceptsEmpty: boolean, shape: Shape): Expression {
    let expression = this.known.get(key);
    if (!expression) {
      expression = { id: this.known.size, acceptsEmpty, ...shape };
      this.known.set(key, expression);
    }
    return expression;
  }

  private spend(work: number): void {
    const before = this.work;
    this.work += work;
    if (before >> 14 !== this.work >> 14) this.onWork(this.work);
  }
}
