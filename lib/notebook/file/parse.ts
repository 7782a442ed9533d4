import { DATA_FENCE, readData } from "./data";
import { normalizeText } from "../../text/encoding";
import { readFence } from "./fences";
import { splitFrontMatter } from "./front-matter";
import { type Block, type ImportedData, type Notebook, withinLimit } from "./notebook";

/** A line that parts two prose blocks. Other Markdown readers show nothing for it. */
export const PROSE_BREAK = "<!-- scorebook:break -->";
/** The language of a fence around prose that would otherwise not read back as it was. */
export const VERBATIM_PROSE = "scorebook-prose";

/** Reads a notebook file. Throws a `NotebookError` for bad front matter or too many blocks. */
export function parseNotebook(text: string): Notebook {
  const { settings, body } = splitFrontMatter(normalizeText(text));
  return withinLimit({ ...settings, ...parseBody(body) });
}

export function parseBody(body: string): Pick<Notebook, "blocks" | "data"> {
  const lines = body.split("\n");
  const blocks: Block[] = [];
  const data: ImportedData[] = [];
  let proseStart = 0;
  /** The last cell, until it has been given an expected answer. */
  let awaiting = -1;

  function endProse(end: number, nextStart: number): void {
    const markdown = trimBlankLines(lines.slice(proseStart, end));
    if (markdown) blocks.push({ kind: "prose", markdown });
    proseStart = nextStart;
  }

  for (let line = 0; line < lines.length;) {
    const fence = readFence(lines, line);
    const next = fence?.end ?? line + 1;
    const imported = fence?.language === DATA_FENCE ? readData(fence) : undefined;
    if (lines[line] === PROSE_BREAK || imported) {
      endProse(line, next);
      if (imported) data.push(imported);
    } else if (fence?.language === VERBATIM_PROSE) {
      endProse(line, next);
      blocks.push({ kind: "prose", markdown: fence.content });
    } else if (fence?.language === "console") {
      endProse(line, next);
      awaiting = blocks.length;
      blocks.push({ kind: "cell", source: fence.content, ...(fence.meta && { meta: fence.meta }) });
    } else if (fence?.language === "console-result" && awaiting >= 0) {
      endProse(line, next);
      Object.assign(blocks[awaiting], { expected: fence.content });
      awaiting = -1;
    }
    line = next;
  }
  endProse(lines.length, lines.length);
  return data.length > 0 ? { blocks, data } : { blocks };
}

export function trimBlankLines(lines: readonly string[]): string {
  const hasText = (line: string): boolean => line.trim() !== "";
  return lines
    .slice(Math.max(lines.findIndex(hasText), 0), lines.findLastIndex(hasText) + 1)
    .join("\n");
}
