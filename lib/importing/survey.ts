import { type Json, JsonObject } from "@/engine/json/value";
import type { DataFile, Watch } from "./source/bytes";
import { isMappable } from "./source/field-names";
import { MAX_FIELDS } from "./source/limits";
import { openSource } from "./open-source";
import { newProfile, observe, observeVector, type Profile } from "./source/profile";
import { type BadRow, ImportError, type Layout, type ReadingChoices } from "./source/source";
import { readVector } from "./source/vectors";

/** What a whole reading of a file found. It is plain data, so that it can leave a worker. */
export interface Survey {
  readonly layout: Layout;
  /** Bad ones included. */
  readonly rows: number;
  /** By dotted path, in the order of the file. */
  readonly profiles: ReadonlyMap<string, Profile>;
}

/** Reads every row, since the one that settles a field's type may be the last. */
export async function surveyFile(
  file: DataFile,
  choices: ReadingChoices,
  watch: Watch = {},
): Promise<Survey> {
  const { layout, records, findings } = await openSource(file, choices, watch);
  const profiles = new Map(layout.columns?.map((name) => [name, newProfile()]));
  let hasRecord = false;
  let rows = 0;
  let firstBad: BadRow | undefined;

  function visit(value: Json, path: string, line: number): void {
    if (value instanceof JsonObject) {
      for (const [key, member] of value) visit(member, `${path}.${key}`, line);
    } else if (Array.isArray(value)) {
      for (const item of value) visit(item, path, line);
      const profile = profiles.get(path);
      if (profile && readVector(value)) observeVector(profile, value, value.length);
    } else if (value !== null) {
      let profile = profiles.get(path);
      // The target refuses a document with such a name, and says why.
      if (!profile && !isMappable(path)) return;
      if (!profile) profiles.set(path, (profile = newProfile()));
      if (profiles.size > MAX_FIELDS)
        throw new ImportError(`Line ${line} brings the fields past the limit of ${MAX_FIELDS}.`);
      observe(profile, value, line, layout.columns !== undefined);
      const vector = readVector(value);
      if (vector) observeVector(profile, vector, 1);
    }
  }

  for await (const piece of records()) {
    rows += piece.length;
    for (const record of piece) {
      if ("problem" in record) {
        firstBad ??= record;
        continue;
      }
      hasRecord = true;
      for (const [key, value] of record.fields) visit(value, key, record.line);
    }
  }
  // The margin beside a table has neither a name nor values.
  for (const [name, { count, placeholder }] of profiles)
    if (/^column_\d+$/.test(name) && count === 0 && !placeholder) profiles.delete(name);
  const found = findings?.();
  const notes = [...layout.notes, ...(found?.notes ?? [])];
  const questions = [...(layout.questions ?? []), ...(found?.questions ?? [])];
  if (hasRecord || questions.length > 0)
    return { layout: { ...layout, notes, questions }, rows, profiles };
  throw new ImportError(
    firstBad
      ? `No row can be read. Line ${firstBad.line}: ${firstBad.problem}.`
      : "This file holds no documents.",
  );
}
