/** A list of things that the language has, each known by its name. */
export type Family =
  | "query"
  | "aggregation"
  | "aggregationPart"
  | "search"
  | "fieldType"
  | "setting"
  | "analyzer"
  | "char_filter"
  | "tokenizer"
  | "filter"
  | "suggester"
  | "processor"
  | "metric";

/** Which of an index's fields fit a place. */
export interface FieldFit {
  readonly types?: readonly string[];
  /** Values are read by document, as in a sort, which rules out plain `text`. */
  readonly needsColumn?: boolean;
  /** The fields to offer first. */
  readonly prefers?: "text" | "exact";
}

export interface ObjectShape {
  readonly kind: "object";
  readonly members?: readonly Entry[];
  /** Their entries are members too. Naming them is what lets a shape hold itself. */
  readonly families?: readonly Family[];
  /** Keys that name fields, and what they hold. */
  readonly fields?: FieldFit & { readonly shape: Shape };
  /** What keys of the writer's own choosing hold. */
  readonly others?: Shape;
}

/** What may stand at a place in a request's body. */
export type Shape =
  | { readonly kind: "string" | "number" | "boolean" | "any" | "unsupported" | "index" }
  /** A value of the field that the enclosing clause names. */
  | { readonly kind: "value" }
  /** A document's source: fields, and their values. */
  | { readonly kind: "document" }
  | ({ readonly kind: "field" } & FieldFit)
  | { readonly kind: "choice"; readonly choices: readonly string[] }
  /** The name of one of a family's entries. */
  | { readonly kind: "name"; readonly family: Family }
  | { readonly kind: "list"; readonly item: Shape }
  /** The first is the usual one. */
  | { readonly kind: "either"; readonly shapes: readonly Shape[] }
  /** An object whose `type` names the entry that gives it its other members. */
  | { readonly kind: "typed"; readonly family: Family; readonly fallback?: string }
  | ObjectShape;

/** A query type, an aggregation, a parameter: anything with a name and a line of help. */
export interface Entry {
  readonly name: string;
  /** Code stands between backticks. */
  readonly help: string;
  readonly shape: Shape;
  readonly isRequired?: boolean;
  /** Its default, as JSON. */
  readonly fallback?: string;
}

export interface Api {
  readonly methods: readonly string[];
  /** Such as `/{index}/_doc/{id}`. */
  readonly paths: readonly string[];
  readonly help: string;
  readonly urlParameters: readonly string[];
  readonly lackingUrlParameters: readonly string[];
  readonly body?: Shape;
  /** For a body of lines: the line that comes before each `body`. */
  readonly header?: Shape;
}

/** All that the registries declare, as plain data that can be sent as JSON. */
export interface Vocabulary {
  readonly apis: readonly Api[];
  readonly families: Readonly<Record<Family, readonly Entry[]>>;
  /** Names that a real server has, and that get a 501 here. */
  readonly lacking: Readonly<Partial<Record<Family, readonly string[]>>>;
  /** Features that run as the server's manual says, as no node can confirm them. APIs by first path. */
  readonly fromManual: Readonly<Partial<Record<Family | "api", readonly string[]>>>;
}
