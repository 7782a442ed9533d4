import { dataLines } from "./data";
import { printFence } from "./fences";
import { printFrontMatter } from "./front-matter";
import type { CellBlock, Notebook } from "./notebook";
import { parseBody, PROSE_BREAK, VERBATIM_PROSE } from "./parse";

const EMPTY_CELL = printFence("console", "");

/** `parseNotebook` reads the result back exactly, but that carriage returns become line feeds. */
export function printNotebook(notebook: Notebook): string {
  const parts = [printFrontMatter(notebook)];
  let isResultAwaited = false;
  notebook.blocks.forEach((block, index) => {
    if (block.kind === "cell") {
      parts.push(printCell(block));
      isResultAwaited = block.expected === undefined;
    } else if (readsBack(block.markdown, isResultAwaited)) {
      if (notebook.blocks[index - 1]?.kind === "prose") parts.push(PROSE_BREAK);
      parts.push(block.markdown);
    } else {
      parts.push(printFence(VERBATIM_PROSE, block.markdown));
    }
  });
  parts.push(...(notebook.data ?? []).map((data) => dataLines(data).join("\n")));
  return `${parts.join("\n\n")}\n`;
}

function printCell({ source, expected, meta }: CellBlock): string {
  const cell = printFence(meta ? `console ${meta}` : "console", source);
  return expected === undefined ? cell : `${cell}\n\n${printFence("console-result", expected)}`;
}

/** Bare prose must not hold a cell, leave a fence open, or start or end with blank lines. */
function readsBack(markdown: string, isResultAwaited: boolean): boolean {
  const before = isResultAwaited ? `${EMPTY_CELL}\n` : "";
  const blocks = parseBody(`${before}${markdown}\n${EMPTY_CELL}`).blocks.slice(before ? 1 : 0);
  return blocks.length === 2 && blocks[0].kind === "prose" && blocks[0].markdown === markdown;
}
