import { DIALECT_NAMES, type DialectName } from "@/engine/dialects/names";
import { dialectsOf, type Lesson, type LessonPart, optionOf } from "../course/lessons/lesson";
import {
  type Block,
  type CellBlock,
  type Notebook,
  NotebookError,
  parseNotebook,
} from "../notebook/file";
import { readTrials, type WrittenTrial } from "./trials";

/** What one address shows. docs/writing-reference.md describes its file. */
export interface ReferencePage extends Lesson {
  /** All the names that share its file. */
  readonly names: readonly string[];
  /** How many of `parts` make the opening, which holds the example. The parameters follow it. */
  readonly opening: number;
  readonly example: readonly CellBlock[];
  readonly trials: readonly WrittenTrial[];
  /** Parameters that can change no answer here. */
  readonly untried: readonly string[];
  /** Each as `KIND/NAME`. */
  readonly neighbours: readonly string[];
}

const SECTION = /^(?=## )/m;
const PARAMETERS = "## Parameters";

function words(value: unknown): string[] {
  return String(value ?? "").match(/[^\s,]+/g) ?? [];
}

/** The names that a file is for. */
export function namesIn(text: string, fileName: string): string[] {
  return words(parseNotebook(text).extra.names ?? fileName);
}

/** The page of one of a file's `names`. Throws a `NotebookError`. */
export function parsePage(text: string, name: string, names: readonly string[]): ReferencePage {
  const file = parseNotebook(text.replaceAll("$NAME", name));
  const { description, untried, see } = file.extra;
  if (typeof description !== "string") throw new NotebookError("It needs a description.");
  const [opening, ...sections] = sectionsOf(file.blocks, name);
  const isParameters = ([first]: Block[]): boolean =>
    first.kind === "prose" && first.markdown.split("\n", 1)[0] === PARAMETERS;
  const blocks = [...opening, ...sections.filter((section) => !isParameters(section)).flat()];
  let index = 0;
  const notebook: Notebook = { ...file, title: name, blocks };
  return {
    description,
    notebook,
    parts: blocks.map((block): LessonPart =>
      block.kind === "prose" ? block : { kind: "cell", index: index++ },
    ),
    names,
    opening: opening.length,
    example: opening.filter((block) => block.kind === "cell"),
    trials: readTrials(sections.find(isParameters) ?? [], file.datasets),
    untried: words(untried),
    neighbours: words(see),
  };
}

/** Splits at each second-level heading, and drops the cells for other names with their notes. */
function sectionsOf(blocks: readonly Block[], name: string): Block[][] {
  const sections: Block[][] = [[]];
  let isForOthers = false;
  for (const block of blocks) {
    if (block.kind === "cell") {
      isForOthers = !words(optionOf(block, "for") ?? name).includes(name);
      if (!isForOthers) sections.at(-1)!.push(block);
      continue;
    }
    const kept = isForOthers ? (/^#[^]*/m.exec(block.markdown)?.[0] ?? "") : block.markdown;
    for (const markdown of kept.split(SECTION).filter((piece) => piece.trim())) {
      if (markdown.startsWith("## ")) sections.push([]);
      sections.at(-1)!.push({ kind: "prose", markdown });
    }
  }
  return sections;
}

/** The dialects in which a cell is shown. One that lacks the page's subject shows its refusal. */
export function shownIn(cell: CellBlock, running: readonly DialectName[]): DialectName[] {
  const own = dialectsOf(cell);
  return DIALECT_NAMES.filter((name) => own.includes(running.includes(name) ? name : running[0]));
}
