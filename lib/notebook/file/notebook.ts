import {
  DEFAULT_DIALECT,
  DIALECT_NAMES,
  type DialectName,
  isDialectName,
} from "@/engine/dialects/names";
import type { ImportedData } from "../../importing/packed";

export interface ProseBlock {
  readonly kind: "prose";
  readonly markdown: string;
}

export interface CellBlock {
  readonly kind: "cell";
  /** One or more requests in Console syntax. */
  readonly source: string;
  /** The `console-result` fence after the cell, matched as a subset. */
  readonly expected?: string;
  /** What follows `console` on the fence's first line, such as `exercise`. */
  readonly meta?: string;
}

/** Whether the fence is marked `console fails`, or the example `TEST[catch:…]`. */
export function isMeantToFail({ meta = "" }: CellBlock): boolean {
  return meta.split(/\s+/).includes("fails");
}

/** Whether the fence has an `only="…"` that leaves this dialect out. */
export function isForOthers({ meta = "" }: CellBlock, dialect: DialectName): boolean {
  return /\bonly=("[^"]*"|\S+)/.exec(meta)?.[1].includes(dialect) === false;
}

export type Block = ProseBlock | CellBlock;

export type { ImportedData };

/** Differs whenever the data does, and is quick to make: a gzip stream ends with its checksum. */
export function dataKey({ index, count, definition, parts }: ImportedData): string {
  return [index, count, definition, ...parts.map((part) => part.slice(-16))].join(" ");
}

export function packedLength(data: readonly ImportedData[] = []): number {
  return data.flatMap(({ parts }) => parts).reduce((sum, part) => sum + part.length, 0);
}

/** The one document behind lessons, saved notebooks, links and embeds. */
export interface Notebook {
  readonly title: string;
  /** The server that it answers as. Read it with `dialectOf`: the first release named none. */
  readonly dialect?: DialectName;
  /** Names of built-in datasets, loaded before the first cell. */
  readonly datasets: readonly string[];
  readonly data?: readonly ImportedData[];
  /** Values for `${name}`. */
  readonly variables: ReadonlyMap<string, string>;
  /** Refuse old syntax, as a current server does. */
  readonly strict: boolean;
  /** Front matter that the notebook itself does not use, kept as it was. */
  readonly extra: Readonly<Record<string, unknown>>;
  readonly blocks: readonly Block[];
}

export const EMPTY_NOTEBOOK: Notebook = {
  title: "",
  datasets: [],
  variables: new Map(),
  strict: false,
  extra: {},
  blocks: [],
};

/** A file, page or link that cannot be read. The message is written for the reader. */
export class NotebookError extends Error {
  override readonly name: string = "NotebookError";
}

export function dialectOf({ dialect }: Pick<Notebook, "dialect">): DialectName {
  return dialect ?? DEFAULT_DIALECT;
}

/** The setting that a name as written stands for. No name is no setting. */
export function readDialect(name: string): Pick<Notebook, "dialect"> {
  if (name === "") return {};
  if (isDialectName(name)) return { dialect: name };
  throw new NotebookError(
    `There is no dialect "${name.slice(0, 100)}". The dialects are ${DIALECT_NAMES.join(", ")}.`,
  );
}

/** Every cell is planned, drawn and run, so a link or a page with no end of them is refused. */
const MAX_BLOCKS = 5000;

export function withinLimit(notebook: Notebook): Notebook {
  if (notebook.blocks.length <= MAX_BLOCKS) return notebook;
  throw new NotebookError(
    `This has more than the limit of ${MAX_BLOCKS} cells and blocks of text.`,
  );
}
