import type { TypeName, Value } from "../values/value";

export type { TypeName };

export interface Variable {
  readonly name: string;
  readonly type: TypeName;
}

type ExpressionShape =
  | { kind: "constant"; value: Value }
  | { kind: "regex"; source: string; flags: string }
  /** `owner::name`, where the owner is a type, a variable or `this`. */
  | { kind: "reference"; owner: string; isType: boolean; name: string }
  | { kind: "variable"; name: string }
  | { kind: "list"; items: Expression[] }
  | { kind: "map"; entries: [Expression, Expression][] }
  | { kind: "unary"; operator: string; operand: Expression }
  | { kind: "binary"; operator: string; left: Expression; right: Expression }
  | { kind: "conditional"; test: Expression; whenTrue: Expression; whenFalse: Expression }
  | { kind: "cast" | "instanceof"; type: TypeName; operand: Expression }
  /** `operator` is empty for a plain `=`. `x++` is `x += 1` that yields the old value. */
  | { kind: "assign"; operator: string; target: Expression; value: Expression; yieldsOld?: boolean }
  | { kind: "field"; target: Expression; name: string; isNullSafe: boolean }
  | { kind: "index"; target: Expression; key: Expression }
  | { kind: "method"; target: Expression; name: string; args: Expression[]; isNullSafe: boolean }
  | { kind: "call"; name: string; args: Expression[] }
  /** A constant if it has no `args`. A constructor is named `new`. */
  | { kind: "static"; type: TypeName; name: string; args?: Expression[] }
  | { kind: "array"; itemType: TypeName; length?: Expression; items: Expression[] }
  | { kind: "lambda"; parameters: Variable[]; body: Statement[] };

type StatementShape =
  | { kind: "expression" | "throw"; value: Expression }
  | { kind: "return"; value?: Expression }
  | { kind: "break" | "continue" }
  | { kind: "declare"; type: TypeName; variables: { name: string; value?: Expression }[] }
  | { kind: "if"; test: Expression; whenTrue: Statement[]; whenFalse?: Statement[] }
  | { kind: "try"; body: Statement[]; handlers: { variable: Variable; body: Statement[] }[] }
  | { kind: "each"; variable: Variable; source: Expression; body: Statement[] }
  | {
      kind: "loop";
      setup?: Statement;
      test?: Expression;
      advance?: Statement;
      body: Statement[];
      runsOnceFirst?: boolean;
    };

export type Expression = Readonly<ExpressionShape & { offset: number }>;
export type Statement = Readonly<StatementShape & { offset: number }>;

export type ExpressionOf<Kind> = Expression & { kind: Kind };
export type StatementOf<Kind> = Statement & { kind: Kind };

export interface FunctionDeclaration {
  readonly name: string;
  readonly returns: TypeName;
  readonly parameters: Variable[];
  readonly body: Statement[];
  readonly offset: number;
}

export interface Program {
  readonly functions: FunctionDeclaration[];
  readonly body: Statement[];
}
