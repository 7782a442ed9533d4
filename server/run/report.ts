import { printJson } from "@/engine/json";
import type { Notebook } from "@/lib/notebook/file";
import { findMissingIndices, judgeCell } from "@/lib/notebook/pages";
import { jsonOrNothing } from "@/lib/answers/read";
import { type CellRun, cellsOf } from "@/lib/notebook/run";

/** A page's text must not be able to steer the terminal. */
export function withoutControls(line: string): string {
  return line.replace(/[\u0000-\u001f\u007f-\u009f]/g, " ");
}

/** What `scorebook run` prints. With `isJson`, the words go to standard error. */
export class Report {
  private requests: number = 0;
  private failures: number = 0;

  constructor(private readonly isJson: boolean) {}

  /** With `isFresh`, the page ran on an engine that had nothing but what the page made. */
  addPage(file: string, notebook: Notebook, runs: readonly CellRun[], isFresh: boolean): void {
    this.say(file);
    if (runs.length === 0) this.say("  This page has no requests.");
    cellsOf(notebook).forEach((cell, index) => {
      const { failures, faults } = judgeCell(cell, runs[index]);
      runs[index].exchanges.forEach(
        ({ request: { method, path }, answer: { status, body }, refresh }, at) => {
          this.requests++;
          if (this.isJson)
            console.log(printJson({ method, path, status, body: jsonOrNothing(body) ?? body }));
          const line = `${status} ${method} ${path}`;
          const failure = failures[at];
          if (failure) this.fail(`${line}, in cell ${index + 1}`, [failure]);
          else if (!this.isJson) this.say(`  ${faults.length > 0 ? "    " : "ok  "} ${line}`);
          if (refresh?.failure) {
            this.say(
              `       Searches may not see this yet. The refresh failed: ${refresh.failure}`,
            );
          }
        },
      );
      if (faults.length > 0) this.fail(`cell ${index + 1} is not as expected`, faults);
    });
    for (const { name } of isFresh ? findMissingIndices(notebook) : []) {
      if (name)
        this.say(`  The page uses the index "${name}" without creating it. Add a cell that does.`);
    }
  }

  addUnrunnable(file: string, reason: string): void {
    this.say(file);
    this.fail("could not be run", [reason]);
  }

  /** Prints the totals, and tells whether nothing failed. */
  finish(): boolean {
    const requests = `${this.requests} request${this.requests === 1 ? "" : "s"}`;
    const failures = `${this.failures} failure${this.failures === 1 ? "" : "s"}`;
    this.say("");
    this.say(`${requests}, ${this.failures === 0 ? "all as expected" : failures}.`);
    return this.failures === 0;
  }

  private fail(what: string, reasons: readonly string[]): void {
    this.failures++;
    this.say(`  FAIL ${what}`);
    for (const reason of reasons) this.say(`       ${reason}`);
  }

  private say(line: string): void {
    (this.isJson ? console.error : console.log)(withoutControls(line));
  }
}
