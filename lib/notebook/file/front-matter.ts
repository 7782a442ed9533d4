import {
  type Document,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  parseDocument,
  Parser,
  Scalar,
  stringify,
} from "yaml";
import { EMPTY_NOTEBOOK, type Notebook, NotebookError, readDialect } from "./notebook";

export type Settings = Omit<Notebook, "blocks">;

/** Written as `scorebook: 1`. A file that names no version is of version 1. */
const FORMAT_VERSION = 1;
const MAX_FRONT_MATTER_DEPTH = 100;
const MAX_FRONT_MATTER_TOKENS = 50_000;
const OWN_KEYS = new Set(["scorebook", "title", "dialect", "datasets", "variables", "strict"]);
const FRONT_MATTER = /^---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export interface SplitFile {
  readonly settings: Settings;
  /** Whether the front matter names a format version, as every printed notebook's does. */
  readonly isVersioned: boolean;
  readonly body: string;
}

export function splitFrontMatter(text: string): SplitFile {
  const bare = { settings: EMPTY_NOTEBOOK, isVersioned: false, body: text };
  const found = FRONT_MATTER.exec(text);
  if (!found) return bare;
  const body = text.slice(found[0].length);
  if (found[1].trim() === "") return { ...bare, body };
  // Between two rules there may be ordinary prose.
  if (!/^["']?[\w-]+["']?[ \t]*:/m.test(found[1])) return bare;

  checkSize(found[1]);
  const yaml = parseDocument(found[1], {
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent",
  });
  const [error] = yaml.errors;
  if (error) {
    const line = found[1].slice(0, error.pos[0]).split("\n").length + 1;
    throw new NotebookError(
      `The front matter is not valid YAML, on line ${line}: ${error.message}.`,
    );
  }
  if (!isMap(yaml.contents)) return bare;
  return { settings: readSettings(yaml), isVersioned: yaml.has("scorebook"), body };
}

export function printFrontMatter(settings: Settings): string {
  const entries = new Map<string, unknown>([["scorebook", FORMAT_VERSION]]);
  if (settings.title) entries.set("title", settings.title);
  if (settings.dialect) entries.set("dialect", settings.dialect);
  if (settings.datasets.length > 0) entries.set("datasets", settings.datasets);
  if (settings.variables.size > 0) entries.set("variables", settings.variables);
  if (settings.strict) entries.set("strict", true);
  for (const [key, value] of Object.entries(settings.extra)) {
    if (!OWN_KEYS.has(key)) entries.set(key, value);
  }
  const yaml = stringify(entries, quoteLineBreaks, { lineWidth: 0, doubleQuotedAsJSON: true });
  return `---\n${yaml}---`;
}

/** The library builds a document by recursion, and slowly, so it is first measured. */
function checkSize(source: string): void {
  const parser = new Parser();
  let tokens = 0;
  for (const token of new Lexer().lex(source)) {
    if (++tokens > MAX_FRONT_MATTER_TOKENS) {
      throw new NotebookError(
        `The front matter is longer than the limit of ${MAX_FRONT_MATTER_TOKENS} tokens.`,
      );
    }
    Array.from(parser.next(token));
    if (parser.stack.length > MAX_FRONT_MATTER_DEPTH) {
      throw new NotebookError(
        `The front matter is nested deeper than the limit of ${MAX_FRONT_MATTER_DEPTH} levels.`,
      );
    }
  }
}

function readSettings(yaml: Document): Settings {
  const version = yaml.get("scorebook") ?? FORMAT_VERSION;
  if (version !== FORMAT_VERSION) {
    throw new NotebookError(
      `This notebook is in format ${String(version)}, and this release of Scorebook reads format ${FORMAT_VERSION}.`,
    );
  }
  const strict = yaml.get("strict") ?? false;
  if (typeof strict !== "boolean") throw misshapen("strict", "true or false");
  return {
    title: readText(yaml.get("title", true), "title"),
    ...readDialect(readText(yaml.get("dialect", true), "dialect")),
    datasets: readDatasets(yaml.get("datasets", true)),
    variables: readVariables(yaml.get("variables", true)),
    strict,
    extra: readExtra(yaml),
  };
}

/** A scalar as it was spelled, so that `007` and 64-bit integers keep their digits. */
function readText(node: unknown, name: string): string {
  if (node === undefined || node === null) return "";
  if (!isScalar(node)) throw misshapen(name, "text; put it in quotes");
  return typeof node.value === "string" ? node.value : (node.source ?? "");
}

function readDatasets(node: unknown): string[] {
  if (isSeq(node)) return node.items.map((item) => readText(item, "datasets"));
  if (isMap(node)) throw misshapen("datasets", "a list of names");
  return readText(node, "datasets").match(/[^\s,]+/g) ?? [];
}

function readVariables(node: unknown): Map<string, string> {
  if (node === undefined || (isScalar(node) && node.value === null)) return new Map();
  if (!isMap(node)) throw misshapen("variables", "a map from names to values");
  return new Map(
    node.items.map(({ key, value }) => {
      const name = readText(key, "variables");
      return [name, readText(value, `variables.${name}`)];
    }),
  );
}

function readExtra(yaml: Document): Record<string, unknown> {
  try {
    const entries = Object.entries(yaml.toJS() as Record<string, unknown>);
    return Object.fromEntries(entries.filter(([key]) => !OWN_KEYS.has(key)));
  } catch (error) {
    throw new NotebookError(`The front matter cannot be read: ${(error as Error).message}.`);
  }
}

function misshapen(name: string, shape: string): NotebookError {
  return new NotebookError(`In the front matter, "${name}" must be ${shape}.`);
}

/** Keeps every string on one line, where no part of it can pass for the closing rule. */
function quoteLineBreaks(_key: unknown, value: unknown): unknown {
  if (typeof value !== "string" || !/[\n\r]/.test(value)) return value;
  return Object.assign(new Scalar(value), { type: Scalar.QUOTE_DOUBLE });
}
