import { printJson } from "@/engine/json/print";
import type { DialectName } from "@/engine/dialects/names";
import { at } from "../answers/members";
import { jsonOrNothing } from "../answers/read";
import { expectSuccess, type Target } from "../targets/target";
import type { DataFile, Watch } from "./source/bytes";
import { toJsonLine } from "./document-lines";
import { readDocuments } from "./documents";
import { inMegabytes, MAX_PACKED_CHARACTERS, MAX_UNPACKED_BYTES } from "./source/limits";
import { batchesOf, writeBatch } from "./load";
import { type ImportedData, packLines } from "./packed";
import { indexDefinition, planImport } from "./plan";
import { type BadRow, type Choices, ImportError } from "./source/source";
import { definitionFor } from "./source/vectors";
import type { Survey } from "./survey";

const MAX_LISTED_ROWS = 10_000;

export interface PackOrder {
  readonly survey: Survey;
  readonly choices: Choices;
  readonly index: string;
  /** The notebook's, in which the documents are tried. */
  readonly dialect?: DialectName;
  /** Characters that the notebook's other data already takes. */
  readonly taken: number;
}

export interface Packed {
  readonly data: ImportedData;
  readonly leftOut: number;
  /** The first of the rows that were left out, by line. */
  readonly badRows: readonly BadRow[];
}

/**
 * Makes a file into data for a notebook. Each batch is first tried on `scratch`, an empty target,
 * so that what is kept is known to load, and a document that would not is reported by its line.
 */
export async function packFile(
  file: DataFile,
  order: PackOrder,
  scratch: Target,
  watch: Watch = {},
): Promise<Packed> {
  const { survey, choices, index } = order;
  const definition = indexDefinition(planImport(survey, choices));
  const path = `/${encodeURIComponent(index)}`;
  const parts: string[] = [];
  const badRows: BadRow[] = [];
  let [count, leftOut, packedSize, size] = [0, 0, order.taken, 0];

  function onBadRow(row: BadRow): void {
    if (++leftOut <= MAX_LISTED_ROWS) badRows.push(row);
  }

  let mapped = await definitionFor(scratch, definition);
  for await (const batch of batchesOf(readDocuments(file, survey, choices, watch), onBadRow)) {
    expectSuccess(await scratch.request("PUT", path, mapped));
    const lines = (await writeBatch(scratch, index, batch, onBadRow)).map(toJsonLine);
    if (survey.layout.format === "Bulk") {
      // The fields that one batch has mapped bind the next.
      const mapping = expectSuccess(await scratch.request("GET", `${path}/_mapping`));
      mapped = printJson({
        settings: at(jsonOrNothing(mapped), "settings"),
        mappings: at(jsonOrNothing(mapping), index, "mappings"),
      });
    }
    await scratch.request("DELETE", path);
    if (lines.length === 0) continue;
    const part = packLines(lines);
    parts.push(part);
    count += lines.length;
    size += new Blob(lines).size + lines.length;
    if ((packedSize += part.length) > MAX_PACKED_CHARACTERS)
      throw tooLarge(`${inMegabytes(MAX_PACKED_CHARACTERS)} once compressed`);
    if (size > MAX_UNPACKED_BYTES) throw tooLarge(inMegabytes(MAX_UNPACKED_BYTES));
  }
  badRows.sort((a, b) => a.line - b.line);
  if (count === 0)
    throw new ImportError(
      `No row could be imported. Line ${badRows[0].line}: ${badRows[0].problem}.`,
    );
  return { data: { index, count, definition, parts }, leftOut, badRows };
}

function tooLarge(limit: string): ImportError {
  return new ImportError(
    `This is past the limit for a notebook's data, ${limit}. Put it on a server with the command "scorebook load".`,
  );
}
