import type { Analyzer } from "../analysis";
import { DocumentDraft } from "../store";

/** A draft that remembers where each text field stopped, so that its next value follows on. */
export class MappedDraft extends DocumentDraft {
  private readonly textFields: string[] = [];
  private readonly textEnds: number[] = [];

  addText(
    field: string,
    text: string,
    analyzer: Analyzer,
    gap: number,
    countsFrequency: boolean,
  ): void {
    let slot = this.textFields.lastIndexOf(field);
    const start = slot < 0 ? 0 : this.textEnds[slot] + gap;
    if (slot < 0) slot = this.textFields.push(field) - 1;
    const terms = this.terms(field, countsFrequency);
    this.textEnds[slot] = start + analyzer.indexInto(terms, text, start);
  }
}
