import { DIALECT_NAMES, type DialectName, isDialectName } from "@/engine/dialects/names";
import type { Exercise } from "../exercise/check";
import { type Block, type Notebook, NotebookError, parseNotebook } from "../../notebook/file";

/** What a lesson's page shows, in order. `index` counts the notebook's cells. */
export type LessonPart =
  | { readonly kind: "prose"; readonly markdown: string }
  | { readonly kind: "cell"; readonly index: number }
  /** Its answer and its `explanation` stay hidden until the reader runs it. */
  | { readonly kind: "guess"; readonly index: number; readonly explanation: string }
  /** Its `nudge` says where to look, and its `hint` what to write. */
  | ({ readonly kind: "exercise"; readonly nudge: string; readonly hint: string } & Exercise)
  /** It sees what the cells before `index` have written. */
  | { readonly kind: "widget"; readonly index: number; readonly name: string };

export interface Lesson {
  readonly description: string;
  /** Without the exercises' hints, solutions and unseen sets. */
  readonly notebook: Notebook;
  readonly parts: readonly LessonPart[];
}

const WIDGET_LINE = /^<!-- widget: ([a-z0-9-]+) -->$/m;
const ONLY_LINE = /^<!-- only: (.*) -->$/gm;
const FIRST_PARAGRAPH = /^([^]+?)\n\s*\n([^]+)$/;
const NEXT_HEADING = /^(?=## )/m;

/** Whether this word follows `console` on the cell's fence. */
export function isMarked(block: Block | undefined, word: string): boolean {
  return block?.kind === "cell" && (block.meta ?? "").split(/\s+/).includes(word);
}

/** The value of `name=value` or `name="some words"` on the cell's fence. */
export function optionOf(block: Block, name: string): string | undefined {
  const meta = (block.kind === "cell" && block.meta) || "";
  const [, quoted, bare] = new RegExp(`\\b${name}=(?:"([^"]*)"|(\\S+))`).exec(meta) ?? [];
  return quoted ?? bare;
}

function readDialects(names: string): DialectName[] {
  return names.split(" ").map((name) => {
    if (isDialectName(name)) return name;
    throw new NotebookError(`"only" takes names from ${DIALECT_NAMES.join(", ")}, not "${name}".`);
  });
}

/** The dialects that have what a cell shows. The others refuse it. */
export function dialectsOf(block: Block): readonly DialectName[] {
  const names = optionOf(block, "only");
  return names === undefined ? DIALECT_NAMES : readDialects(names);
}

/** The only dialects in which cell `index` is shown, if the lesson hides it from the others. */
export function shownOnlyIn(notebook: Notebook, index: number): readonly DialectName[] | undefined {
  const cell = notebook.blocks.filter(({ kind }) => kind === "cell")[index];
  const isKept = notebook.extra["hides-others"] === true && optionOf(cell, "only") !== undefined;
  return isKept ? dialectsOf(cell) : undefined;
}

/** Reads a lesson file, as docs/writing-lessons.md describes it. Throws a `NotebookError`. */
export function parseLesson(text: string): Lesson {
  const file = parseNotebook(text);
  const { description } = file.extra;
  if (!file.title || typeof description !== "string") {
    throw new NotebookError("A lesson's front matter needs a title and a description.");
  }
  for (const [, names] of text.matchAll(ONLY_LINE)) readDialects(names);
  file.blocks.forEach(dialectsOf);
  const rest = [...file.blocks];
  const blocks: Block[] = [];
  const parts: LessonPart[] = [];
  let index = 0;
  for (let block = rest.shift(); block; block = rest.shift()) {
    blocks.push(block);
    if (block.kind === "prose") {
      parts.push(...proseParts(block.markdown, index));
    } else if (isMarked(block, "exercise")) {
      let length = 2;
      while (isMarked(rest[length], "unseen")) length++;
      parts.push(exercisePart(block, rest.splice(0, length), index++));
    } else if (isMarked(block, "guess")) {
      const prose = rest.shift();
      if (prose?.kind !== "prose")
        throw new NotebookError("A guess needs an explanation below it.");
      blocks.push(prose);
      const [explanation, ...sections] = prose.markdown.split(NEXT_HEADING);
      parts.push({ kind: "guess", index: index++, explanation });
      parts.push(...proseParts(sections.join(""), index));
    } else if (isMarked(block, "solution")) {
      throw new NotebookError("A solution must follow an exercise and its hint.");
    } else if (isMarked(block, "unseen")) {
      throw new NotebookError("An unseen set must follow an exercise's solution.");
    } else {
      parts.push({ kind: "cell", index: index++ });
    }
  }
  return { description, notebook: { ...file, blocks }, parts };
}

/** Whether a cell starts with no answer: a guess, or an exercise that could give one away. */
export function isWithheld({ parts }: Lesson, index: number): boolean {
  const isA = (kind: "guess" | "exercise"): boolean =>
    parts.some((part) => part.kind === kind && part.index === index);
  return isA("guess") || (isA("exercise") && parts.some(({ kind }) => kind === "guess"));
}

function proseParts(markdown: string, index: number): LessonPart[] {
  return markdown.split(WIDGET_LINE).flatMap((piece, position): LessonPart[] => {
    if (position % 2 === 1) return [{ kind: "widget", index, name: piece }];
    return piece.trim() ? [{ kind: "prose", markdown: piece }] : [];
  });
}

function exercisePart(
  starter: Block,
  [hints, solution, ...sets]: Block[],
  index: number,
): LessonPart {
  if (hints?.kind !== "prose" || solution?.kind !== "cell" || !isMarked(solution, "solution")) {
    throw new NotebookError("An exercise needs a hint below it, and then a `console solution`.");
  }
  const [, nudge, hint] = FIRST_PARAGRAPH.exec(hints.markdown.trim()) ?? [];
  if (!hint) throw new NotebookError("A hint needs two paragraphs: a nudge, and then the clause.");
  const [mark, keeps] = [optionOf(starter, "above"), optionOf(starter, "keeps")];
  const unseen = sets.flatMap((set) =>
    set.kind === "cell" ? { source: set.source, instead: optionOf(set, "instead") } : [],
  );
  if (!keeps && unseen.some(({ instead }) => instead)) {
    throw new NotebookError("An unseen set's `instead` needs a `keeps` on its exercise.");
  }
  return {
    kind: "exercise",
    index,
    nudge,
    hint,
    solution: solution.source,
    isOrdered: isMarked(starter, "ordered"),
    isScored: isMarked(starter, "scored"),
    isCached: isMarked(starter, "cached"),
    dialects: dialectsOf(starter),
    unseen,
    keeps,
    uses: optionOf(starter, "uses"),
    mark: mark === undefined ? undefined : Number(mark),
  };
}
