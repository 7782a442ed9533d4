import type { Place } from "../errors";
import type { Json } from "../json";

/** What a parameter holds, for completion and for the page of supported features. */
export type ValueShape =
  | { readonly kind: "string" | "number" | "boolean" | "any" | "unsupported" }
  | { readonly kind: "index" | "analyzer" | "script" | "aggregations" }
  | { readonly kind: "query"; readonly context: "query" | "filter" }
  | { readonly kind: "field"; readonly types?: readonly string[] }
  | { readonly kind: "choice"; readonly choices: readonly string[] }
  | { readonly kind: "list"; readonly item: ValueShape }
  /** An object whose keys are names of the user's choosing. */
  | { readonly kind: "named"; readonly item: ValueShape }
  | { readonly kind: "object"; readonly parameters: ParameterTable };

/** The parameter being read, for errors. */
export interface Reading {
  /** What the parameter belongs to, such as `match`. */
  readonly owner: string;
  readonly key: string;
  readonly place: Place;
  /** The error type that the real server gives to a badly shaped value here. */
  readonly errorType: string;
}

export interface ValueKind<T> {
  readonly shape: ValueShape;
  read(value: Json, reading: Reading): T;
}

export interface Parameter<T> {
  readonly kind: ValueKind<T>;
  /** One line, shown on hover. */
  readonly help: string;
  readonly isRequired: boolean;
  readonly fallback: T | undefined;
}

export type ParameterTable = Readonly<Record<string, Parameter<unknown>>>;

/** The values that reading a table yields. */
export type Values<Table extends ParameterTable> = {
  readonly [Key in keyof Table]: Table[Key] extends Parameter<infer T> ? T : never;
};

export function required<T>(kind: ValueKind<T>, help: string): Parameter<T> {
  return { kind, help, isRequired: true, fallback: undefined };
}

export function optional<T>(kind: ValueKind<T>, help: string): Parameter<T | undefined>;
export function optional<T>(kind: ValueKind<T>, help: string, fallback: NoInfer<T>): Parameter<T>;
export function optional<T>(kind: ValueKind<T>, help: string, fallback?: T): Parameter<T> {
  return { kind, help, isRequired: false, fallback };
}
