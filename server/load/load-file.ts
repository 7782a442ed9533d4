import { once } from "node:events";
import type { DialectName } from "@/engine/dialects/names";
import {
  type BadRow,
  type Choices,
  type Documents,
  indexDefinition,
  indicesNamed,
  loadIndex,
  planImport,
  readDocuments,
  surveyFile,
} from "@/lib/importing";
import { toJsonLine } from "@/lib/importing/document-lines";
import { batchesOf } from "@/lib/importing/load";
import { CommandError } from "../command-error";
import { namedServer } from "../named-server";
import { withFile } from "./disk-file";
import { describeQuestion, printable, Report } from "./report";

const SOME_LEFT_OUT = 2;
const CANCELLED = 130;

export interface LoadFlags extends Omit<Choices, "types"> {
  readonly index?: string;
  readonly url: URL;
  readonly dialect?: DialectName;
  readonly dryRun?: boolean;
  readonly replace?: boolean;
  readonly type?: Choices["types"];
}

/** Gives the exit status. */
export async function loadFile(path: string, flags: LoadFlags): Promise<number> {
  const report = new Report();
  const cancelling = new AbortController();
  try {
    await importFile(path, flags, report, cancelling);
    return report.badRows > 0 ? SOME_LEFT_OUT : 0;
  } catch (error) {
    report.clearProgress();
    if (error instanceof CommandError) throw error;
    if (error !== cancelling.signal.reason)
      throw new CommandError(printable((error as Error).message));
    console.error("Cancelled. Nothing was imported.");
    return CANCELLED;
  }
}

async function importFile(
  path: string,
  flags: LoadFlags,
  report: Report,
  cancelling: AbortController,
): Promise<void> {
  const { index = "", url, dryRun, replace } = flags;
  const choices = { ...flags, types: flags.type };
  const { signal } = cancelling;
  const target = namedServer(url, flags.dialect);
  const onBadRow = (row: BadRow): void => report.addBadRow(row);
  if (!dryRun && !index) throw new CommandError("Name the index with --index, or add --dry-run.");

  await withFile(path, async (file) => {
    const survey = await surveyFile(file, choices, {
      onProgress: (done) => report.showProgress("Reading", done),
    });
    const plan = planImport(survey, choices);
    if (plan.unanswered.length > 0)
      throw new CommandError(plan.unanswered.map(describeQuestion).join("\n"));
    if (!dryRun && (await indicesNamed(target, index)).length > 0 && !replace) {
      throw new CommandError(`The index ${index} exists. Choose another name, or add --replace.`);
    }
    report.showPlan(survey, plan);
    if (dryRun) {
      const count = await printDocuments(readDocuments(file, survey, choices), onBadRow);
      return report.finish(survey.rows, count, "printed");
    }
    // A second signal ends the process at once.
    for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => cancelling.abort());
    const documents = readDocuments(file, survey, choices, {
      signal,
      onProgress: (done) => report.showProgress("Loading", done),
    });
    const count = await loadIndex(target, documents, {
      index,
      definition: indexDefinition(plan),
      replace,
      signal,
      onBadRow,
    });
    report.finish(survey.rows, count, `imported into ${index}`);
  });
}

async function printDocuments(
  documents: Documents,
  onBadRow: (row: BadRow) => void,
): Promise<number> {
  let count = 0;
  for await (const batch of batchesOf(documents, onBadRow)) {
    const lines = batch.map(toJsonLine);
    count += lines.length;
    if (!process.stdout.write(`${lines.join("\n")}\n`)) await once(process.stdout, "drain");
  }
  return count;
}
