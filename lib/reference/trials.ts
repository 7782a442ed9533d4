import { dialectsOf, optionOf } from "../course/lessons/lesson";
import { type Block, type CellBlock, NotebookError } from "../notebook/file";
import { parametersUsed, withChange } from "./change";
import { parametersAcross, type Topic } from "./topics";
import type { Trial } from "./trial";

/** A way to try a parameter: a change to the page's example, or a cell that follows it. */
export interface WrittenTrial {
  readonly parameter: string;
  /** What to notice. Code stands between backticks. */
  readonly note: string;
  readonly change?: string;
  readonly cell?: CellBlock;
  readonly datasets: readonly string[];
}

const ITEM = /^- `((?:"([^"]+)"|\?([\w.]+))[^`]*)`\s+([^]+)$/;

const oneLine = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Reads a section of list items, and of cells that each have a note below. */
export function readTrials(blocks: readonly Block[], datasets: readonly string[]): WrittenTrial[] {
  const trials: WrittenTrial[] = [];
  for (const [at, block] of blocks.entries()) {
    if (block.kind === "cell") {
      const [parameter, below] = [optionOf(block, "try"), blocks[at + 1]];
      if (!parameter || below?.kind !== "prose") {
        throw new NotebookError("A cell among the parameters needs `try=NAME`, and a note below.");
      }
      const note = oneLine(below.markdown.split(/^- /m)[0]);
      trials.push({ parameter, note, cell: block, datasets });
      continue;
    }
    for (const item of block.markdown.split(/^(?=- )/m).filter((each) => each.startsWith("- "))) {
      const [, change, key, inUrl, note] = ITEM.exec(item) ?? [];
      if (!change) throw new NotebookError(`Write this as - \`"name": value\` Note: ${item}`);
      trials.push({ parameter: key ?? inUrl, note: oneLine(note), change, datasets });
    }
  }
  return trials;
}

/**
 * A topic's trials, once for each group of dialects in which they read alike. `shared` are those of
 * its whole kind, for the parameters that have none of their own. A shared cell stands alone.
 */
export function trialsFor(
  topic: Topic,
  page: {
    example: readonly CellBlock[];
    trials: readonly WrittenTrial[];
    untried: readonly string[];
  },
  shared: readonly WrittenTrial[],
  datasets: readonly string[],
): Trial[] {
  const parameters = parametersAcross(topic);
  const used = page.example.flatMap(({ source }) => parametersUsed(source, topic) ?? []);
  const taken = [...used, ...page.untried, ...page.trials.map(({ parameter }) => parameter)];
  const borrowed = shared.filter(({ parameter }) => !taken.includes(parameter));
  const alike = new Map<string, Trial>();
  for (const written of [...page.trials, ...borrowed]) {
    const { parameter, note, change, cell } = written;
    const standsAlone = cell !== undefined && borrowed.includes(written);
    for (const [dialect, { apis }] of topic.declarations) {
      const isKnown =
        parameters.some(({ name, entries }) => name === parameter && entries.has(dialect)) ||
        apis.some(({ urlParameters }) => urlParameters.includes(parameter));
      if (!isKnown || (cell && !dialectsOf(cell).includes(dialect))) continue;
      const example = (standsAlone ? [] : page.example)
        .filter((block) => dialectsOf(block).includes(dialect))
        .map(({ source }) => source);
      const sources = cell ? [...example, cell.source] : withChange(example, topic, change!);
      const firstShown = sources.findIndex((source, at) => source !== example[at]);
      const key = JSON.stringify([parameter, sources]);
      alike.set(key, {
        ...{ parameter, note, change, sources, firstShown },
        datasets: standsAlone ? written.datasets : datasets,
        dialects: [...(alike.get(key)?.dialects ?? []), dialect],
      });
    }
  }
  return [...alike.values()];
}
