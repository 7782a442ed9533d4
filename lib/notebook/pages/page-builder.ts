import type { Block, CellBlock } from "../file";
import { trimBlankLines } from "../file/parse";

/** Gathers a page's lines of Markdown and its cells into blocks. */
export class PageBuilder {
  private readonly blocks: Block[] = [];
  private lines: string[] = [];
  /** The last cell, until it has been given an expected answer. */
  private awaiting: CellBlock | undefined;

  addProse(markdown: string): void {
    if (markdown.trim() !== "" || this.lines.at(-1) !== "")
      this.lines.push(markdown.trim() && markdown);
  }

  /** Turns the paragraph just added into a callout with a label, such as "note". */
  labelParagraph(label: string): void {
    const paragraph = this.lines.splice(this.lines.lastIndexOf("") + 1);
    if (paragraph.length > 0) this.lines.push(calloutStart(label));
    for (const line of paragraph) this.lines.push(`> ${line.replace(/^> ?/, "")}`);
  }

  /** With `isSetup`, the cell goes before all others, since they depend on it. */
  addCell(source: string, meta: string = "", isSetup: boolean = false): void {
    this.endProse();
    this.awaiting = { kind: "cell", source, ...(meta && { meta }) };
    const firstCell = isSetup ? this.blocks.findIndex((block) => block.kind === "cell") : -1;
    this.blocks.splice(firstCell < 0 ? this.blocks.length : firstCell, 0, this.awaiting);
  }

  /** Gives the last cell its expected answer, and tells whether there was one to take it. */
  expect(expected: string): boolean {
    if (!this.awaiting) return false;
    this.endProse();
    Object.assign(this.awaiting, { expected });
    this.awaiting = undefined;
    return true;
  }

  endProse(): void {
    const markdown = trimBlankLines(this.lines.flatMap((text) => text.split("\n")));
    if (markdown) this.blocks.push({ kind: "prose", markdown });
    this.lines = [];
  }

  finish(): Block[] {
    this.endProse();
    return this.blocks;
  }
}

/** The first line of a callout. A label that is no kind of callout becomes the title of a note. */
export function calloutStart(label: string): string {
  const kind = /^(?:important|warning|caution)$/i.test(label) ? label.toUpperCase() : "NOTE";
  return `> [!${kind}] ${label[0].toUpperCase()}${label.slice(1).toLowerCase()}`;
}
