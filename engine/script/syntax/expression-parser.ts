import { unsupported } from "../../errors";
import { REAL_CLASSES } from "./real-names";
import { limitDepth } from "../core/meter";
import { Int } from "../values/value";
import type { Lexer } from "./lexer";
import { numberLiteral, stringLiteral } from "./literals";
import type { Expression, Statement, TypeName, Variable } from "./tree";

const PRIMITIVES = new Set("def void boolean byte short char int long float double".split(" "));

/** Binary operators, from the loosest to the tightest. */
const PRECEDENCE = new Map(
  [
    "?:",
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== != === !==",
    "instanceof",
    "< <= > >=",
    "<< >> >>>",
    "=~ ==~",
    "+ -",
    "* / %",
  ].flatMap((operators, level) => operators.split(" ").map((each) => [each, level] as const)),
);

const ASSIGNMENT = /^([-+*/%&|^]|<<|>>>?)?=$/;
const WORDS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

export abstract class ExpressionParser {
  private depth: number = 0;

  constructor(protected readonly lexer: Lexer) {}

  protected abstract block(): Statement[];

  protected nested<T>(parse: () => T): T {
    limitDepth(++this.depth, this.lexer.peek().offset);
    const parsed = parse();
    this.depth--;
    return parsed;
  }

  /** How many lexemes the type that starts `ahead` of here takes; 0 if none starts there. */
  protected typeLength(ahead: number = 0): number {
    const { lexer } = this;
    const { text } = lexer.peek(ahead);
    if (!PRIMITIVES.has(text) && !REAL_CLASSES.has(text)) return 0;
    const isEntry = text === "Map" && lexer.sees(".", ahead + 1) && lexer.sees("Entry", ahead + 2);
    let length = isEntry ? 3 : 1;
    while (lexer.sees("[", ahead + length) && lexer.sees("]", ahead + length + 1)) length += 2;
    return length;
  }

  protected type(): TypeName {
    const length = this.typeLength();
    if (length === 0) throw this.lexer.unexpected("a type");
    return Array.from({ length }, () => this.lexer.next().text).join("");
  }

  /** Items with commas between them, and then `closer`. */
  protected listUntil<T>(closer: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.lexer.accept(closer)) return items;
    do items.push(item());
    while (this.lexer.accept(","));
    this.lexer.expect(closer);
    return items;
  }

  protected expression(): Expression {
    return this.nested(() => {
      const { lexer } = this;
      const left = this.binary(0);
      const { offset, text } = lexer.peek();
      if (lexer.accept("?")) {
        const whenTrue = this.expression();
        lexer.expect(":");
        return { kind: "conditional", test: left, whenTrue, whenFalse: this.expression(), offset };
      }
      if (!ASSIGNMENT.test(text)) return left;
      const operator = lexer.next().text.slice(0, -1);
      return { kind: "assign", operator, target: left, value: this.expression(), offset };
    });
  }

  private binary(loosest: number): Expression {
    let left = this.unary();
    for (;;) {
      const { text: operator, offset } = this.lexer.peek();
      const level = PRECEDENCE.get(operator);
      if (level === undefined || level < loosest) return left;
      this.lexer.next();
      if (operator === "instanceof") {
        left = { kind: "instanceof", operand: left, type: this.type(), offset };
      } else {
        const right = this.nested(() => this.binary(operator === "?:" ? level : level + 1));
        left = { kind: "binary", operator, left, right, offset };
      }
    }
  }

  private unary(): Expression {
    const { lexer } = this;
    const { text, offset } = lexer.peek();
    const operand = (): Expression => this.nested(() => this.unary());
    if (text === "-" && lexer.peek(1).kind === "number") {
      lexer.next();
      return { kind: "constant", value: numberLiteral(`-${lexer.next().text}`, offset), offset };
    }
    if (lexer.accept("++") || lexer.accept("--")) return stepped(operand(), text, false);
    if (/^[-+!~]$/.test(text)) {
      return { kind: "unary", operator: lexer.next().text, operand: operand(), offset };
    }
    if (text === "(" && this.typeLength(1) > 0 && lexer.sees(")", 1 + this.typeLength(1))) {
      lexer.next();
      const type = this.type();
      lexer.next();
      return { kind: "cast", type, operand: operand(), offset };
    }
    const chain = this.chain();
    return lexer.sees("++") || lexer.sees("--") ? stepped(chain, lexer.next().text, true) : chain;
  }

  private chain(): Expression {
    const { lexer } = this;
    for (let target = this.primary(); ;) {
      const { offset, text } = lexer.peek();
      if (lexer.accept("[")) {
        target = { kind: "index", target, key: this.expression(), offset };
        lexer.expect("]");
      } else if (lexer.accept(".") || lexer.accept("?.")) {
        const name = /^\d+$/.test(lexer.peek().text) ? lexer.next().text : lexer.name();
        const member = { target, name, isNullSafe: text === "?.", offset };
        target = lexer.sees("(")
          ? { kind: "method", ...member, args: this.arguments() }
          : { kind: "field", ...member };
      } else return target;
    }
  }

  private primary(): Expression {
    const { lexer } = this;
    const { kind, text, offset } = lexer.peek();
    if (lexer.accept("(")) {
      const inner = this.expression();
      lexer.expect(")");
      return inner;
    }
    if (kind === "regex") {
      const end = lexer.next().text.lastIndexOf("/");
      return { kind, source: text.slice(1, end), flags: text.slice(end + 1), offset };
    }
    if (lexer.accept("[")) return this.collection(offset);
    if (lexer.accept("new")) return this.creation(offset);
    if (this.typeLength() > 0) {
      const type = this.type();
      lexer.expect(".");
      const name = lexer.name();
      const args = lexer.sees("(") ? this.arguments() : undefined;
      return { kind: "static", type, name, args, offset };
    }
    if (kind !== "name" && kind !== "number" && kind !== "string" && !WORDS.has(text)) {
      throw lexer.unexpected("a value");
    }
    lexer.next();
    if (kind === "number") return { kind: "constant", value: numberLiteral(text, offset), offset };
    if (kind === "string") return { kind: "constant", value: stringLiteral(text), offset };
    if (kind === "keyword") return { kind: "constant", value: WORDS.get(text) ?? null, offset };
    if (lexer.sees("(")) return { kind: "call", name: text, args: this.arguments(), offset };
    return { kind: "variable", name: text, offset };
  }

  private collection(offset: number): Expression {
    const { lexer } = this;
    if (lexer.accept("]")) return { kind: "list", items: [], offset };
    if (lexer.accept(":")) {
      lexer.expect("]");
      return { kind: "map", entries: [], offset };
    }
    const first = this.expression();
    if (!lexer.sees(":")) {
      const items = [first];
      while (lexer.accept(",")) items.push(this.expression());
      lexer.expect("]");
      return { kind: "list", items, offset };
    }
    const entries: [Expression, Expression][] = [];
    for (let key = first; ; key = this.expression()) {
      lexer.expect(":");
      entries.push([key, this.expression()]);
      if (!lexer.accept(",")) break;
    }
    lexer.expect("]");
    return { kind: "map", entries, offset };
  }

  private creation(offset: number): Expression {
    const { lexer } = this;
    const type = this.type();
    if (type.endsWith("[]")) {
      lexer.expect("{");
      const items = this.listUntil("}", () => this.expression());
      return { kind: "array", itemType: type.slice(0, -2), items, offset };
    }
    if (!lexer.accept("[")) {
      return { kind: "static", type, name: "new", args: this.arguments(), offset };
    }
    const length = this.expression();
    lexer.expect("]");
    if (lexer.sees("[")) throw unsupported("arrays of several dimensions in Painless");
    return { kind: "array", itemType: type, length, items: [], offset };
  }

  private arguments(): Expression[] {
    this.lexer.expect("(");
    return this.listUntil(")", () => {
      if (this.lexer.sees("::", Math.max(1, this.typeLength()))) return this.reference();
      return this.seesLambda() ? this.nested(() => this.lambda()) : this.expression();
    });
  }

  private reference(): Expression {
    const { lexer } = this;
    const { offset } = lexer.peek();
    const isType = this.typeLength() > 0;
    const owner = isType ? this.type() : lexer.next().text;
    lexer.expect("::");
    return {
      kind: "reference",
      owner,
      isType,
      name: lexer.accept("new") ? "new" : lexer.name(),
      offset,
    };
  }

  private seesLambda(): boolean {
    const { lexer } = this;
    if (!lexer.sees("(")) return lexer.sees("->", 1);
    let ahead = 1;
    while (/^[\w,.[\]]+$/.test(lexer.peek(ahead).text)) ahead++;
    return lexer.sees(")", ahead) && lexer.sees("->", ahead + 1);
  }

  private lambda(): Expression {
    const { lexer } = this;
    const { offset } = lexer.peek();
    const parameter = (): Variable => ({
      type: this.typeLength() > 0 ? this.type() : "def",
      name: lexer.name(),
    });
    const parameters = lexer.accept("(") ? this.listUntil(")", parameter) : [parameter()];
    lexer.expect("->");
    const body: Statement[] = lexer.sees("{")
      ? this.block()
      : [{ kind: "return", value: this.expression(), offset }];
    return { kind: "lambda", parameters, body, offset };
  }
}

function stepped(target: Expression, symbol: string, yieldsOld: boolean): Expression {
  const { offset } = target;
  const value: Expression = { kind: "constant", value: new Int(1), offset };
  return { kind: "assign", operator: symbol[0], target, value, yieldsOld, offset };
}
