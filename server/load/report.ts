import { counted, formatNumber } from "@/lib/text/wording";
import type { BadRow, Plan, Survey } from "@/lib/importing";
import type { Note, Question } from "@/lib/importing/source/source";

/** A file's text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

export function describeQuestion({ choice, text, options }: Question): string {
  return [
    `${printable(text)} Add one of:`,
    ...options.map(({ value, label }) => `  --${choice} ${value}  (${label})`),
  ].join("\n");
}

function describeNote({ text, choice }: Note): string {
  return `note: ${text}${choice ? ` To change that, see --${choice === "types" ? "type" : choice}.` : ""}`;
}

/** All that an import says, on standard error. Progress shows only on a terminal. */
export class Report {
  badRows: number = 0;
  private progress: string = "";

  showProgress(label: string, done: number): void {
    const progress = `${label} ${Math.floor(done * 100)}%`;
    if (process.stderr.isTTY && progress !== this.progress)
      process.stderr.write(`\r\x1b[K${(this.progress = progress)}`);
  }

  clearProgress(): void {
    if (this.progress) process.stderr.write("\r\x1b[K");
    this.progress = "";
  }

  showPlan({ layout, rows }: Survey, { fields, notes }: Plan): void {
    this.say(`${layout.format}, ${counted(rows, "row")}`);
    const width = Math.min(40, Math.max(...[...fields.keys()].map((name) => name.length)));
    for (const [name, { type }] of fields) this.say(`  ${name.padEnd(width)}  ${type}`);
    for (const note of notes) this.say(describeNote(note));
  }

  addBadRow({ line, problem }: BadRow): void {
    this.badRows++;
    this.say(`line ${line}: ${problem}.`);
  }

  finish(rows: number, count: number, outcome: string): void {
    this.say(
      `${counted(rows, "row")}: ${formatNumber(count)} ${outcome}, ${formatNumber(this.badRows)} left out.`,
    );
  }

  private say(text: string): void {
    this.clearProgress();
    process.stderr.write(`${printable(text)}\n`);
  }
}
