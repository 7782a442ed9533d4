import { printJson } from "@/engine/json/print";
import { textAt } from "../answers/members";
import { clip } from "../text/wording";
import type { DataFile, Watch } from "./source/bytes";
import { convertRecord } from "./convert";
import type { DocumentText } from "./document-lines";
import { openSource } from "./open-source";
import { type Plan, planImport } from "./plan";
import { type BadRow, type Choices, ImportError, type SourceRecord } from "./source/source";
import type { Survey } from "./survey";

export interface ImportedDocument extends DocumentText {
  readonly line: number;
}

export type Documents = AsyncIterable<readonly (ImportedDocument | BadRow)[]>;

/** Reads a surveyed file again. Each of its rows comes out once, as a document or as a bad row. */
export async function* readDocuments(
  file: DataFile,
  survey: Survey,
  choices: Choices,
  watch: Watch = {},
): Documents {
  const plan = planImport(survey, choices);
  if (plan.unanswered.length > 0) throw new ImportError(plan.unanswered[0].text);
  const source = await openSource(file, { ...choices, encoding: survey.layout.encoding }, watch);
  const linesById = new Map<string, number>();
  for await (const records of source.records()) {
    yield records.map((record) =>
      "problem" in record ? record : documentOf(record, plan, linesById),
    );
  }
}

function documentOf(
  record: SourceRecord,
  plan: Plan,
  linesById: Map<string, number>,
): ImportedDocument | BadRow {
  const { line } = record;
  const fields = convertRecord(record.fields, plan);
  if (typeof fields === "string") return { line, problem: fields };
  const id =
    plan.id === undefined
      ? record.id
      : (textAt(fields, plan.id) ?? textAt(fields, ...plan.id.split(".")));
  if (id === undefined && plan.id !== undefined)
    return { line, problem: `It has no ${plan.id} to be its id` };
  if (id !== undefined) {
    // One such id makes a server refuse the whole bulk request.
    if (id === "" || (id.length > 170 && new TextEncoder().encode(id).length > 512)) {
      return { line, problem: "An id has 1 to 512 bytes" };
    }
    const earlier = linesById.get(id);
    if (earlier)
      return { line, problem: `Its id, "${clip(id, 60)}", is also that of line ${earlier}` };
    linesById.set(id, line);
  }
  return { line, id, source: printJson(fields) };
}
