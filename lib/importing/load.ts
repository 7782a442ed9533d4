import { printJson } from "@/engine/json/print";
import { at, entriesAt, listAt } from "../answers/members";
import { jsonOrNothing } from "../answers/read";
import { readError } from "../answers/refusal";
import { expectSuccess, type Target } from "../targets/target";
import { bulkBody } from "./document-lines";
import type { Documents, ImportedDocument } from "./documents";
import { indexNameProblem } from "./index-name";
import { type BadRow, ImportError } from "./source/source";
import { definitionFor } from "./source/vectors";

const BATCH_CHARACTERS = 500_000;
/** What ends the name of an index that was loaded to take another's place. */
const REPLACEMENT_SUFFIX = /^-import-\d{13}$/;

export interface LoadOptions {
  readonly index: string;
  /** The body that creates it. */
  readonly definition: string;
  /** Take the place of an index of that name, once all is loaded. Otherwise one is refused. */
  readonly replace?: boolean;
  readonly signal?: AbortSignal;
  readonly onBadRow: (row: BadRow) => void;
}

/** Documents in groups that suit a bulk request. */
export async function* batchesOf(
  documents: Documents,
  onBadRow: (row: BadRow) => void,
): AsyncGenerator<ImportedDocument[]> {
  let batch: ImportedDocument[] = [];
  let size = 0;
  for await (const piece of documents) {
    for (const document of piece) {
      if ("problem" in document) {
        onBadRow(document);
        continue;
      }
      batch.push(document);
      if ((size += document.source.length + 16) < BATCH_CHARACTERS) continue;
      yield batch;
      [batch, size] = [[], 0];
    }
  }
  if (batch.length > 0) yield batch;
}

/** Gives the documents that the target took. Rejects if it failed for any reason but the document. */
export async function writeBatch(
  target: Target,
  index: string,
  batch: readonly ImportedDocument[],
  onBadRow: (row: BadRow) => void,
): Promise<readonly ImportedDocument[]> {
  const path = `/${encodeURIComponent(index)}/_bulk?filter_path=errors,items.*.status,items.*.error`;
  const body = expectSuccess(await target.request("POST", path, bulkBody(batch)));
  if (/"errors"\s*:\s*false/.test(body.slice(0, 100))) return batch;
  const items = listAt(jsonOrNothing(body), "items");
  if (items.length !== batch.length)
    throw new ImportError(
      "The server's answer to a bulk request does not account for its documents.",
    );
  return batch.filter(({ line }, position) => {
    const error = at(items[position], "index", "error");
    if (!error) return true;
    const { reason, causes } = readError(error);
    const problem = [reason, ...causes].join(": ");
    if (at(items[position], "index", "status") !== 400)
      throw new ImportError(`The server failed at line ${line}: ${problem}`);
    onBadRow({ line, problem });
    return false;
  });
}

/** The indices that answer to a name: itself, those of an alias, or none. Rejects for a bad name. */
export async function indicesNamed(target: Target, name: string): Promise<string[]> {
  const problem = indexNameProblem(name);
  if (problem) throw new ImportError(problem);
  const answer = await target.request("GET", `/${encodeURIComponent(name)}/_alias`);
  if (answer.status === 404 && jsonOrNothing(answer.body) !== undefined) return [];
  if (jsonOrNothing(answer.body) === undefined)
    throw new ImportError(`The address answers ${answer.status}, and not as a search server does.`);
  return entriesAt(jsonOrNothing(expectSuccess(answer))).map(([index]) => index);
}

/**
 * Loads documents into an index that it creates, and gives their number. It writes to no other
 * index, and removes its own if it fails or is cancelled. An index that is to be replaced goes in
 * one last, atomic step, which leaves its name as an alias of the new one.
 */
export async function loadIndex(
  target: Target,
  documents: Documents,
  options: LoadOptions,
): Promise<number> {
  const { index, definition, replace, signal, onBadRow } = options;
  const old = replace ? await indicesNamed(target, index) : [];
  const created = old.length > 0 ? `${index}-import-${Date.now()}` : index;
  const path = `/${encodeURIComponent(created)}`;
  // No request is given the signal: a bulk still on its way would bring a removed index back.
  expectSuccess(await target.request("PUT", path, await definitionFor(target, definition)));
  let count = 0;
  let mayHaveSwapped = false;
  try {
    for await (const batch of batchesOf(documents, onBadRow)) {
      signal?.throwIfAborted();
      count += (await writeBatch(target, created, batch, onBadRow)).length;
    }
    if (count === 0) throw new ImportError("No row could be imported.");
    expectSuccess(await target.request("POST", `${path}/_refresh`));
    signal?.throwIfAborted();
    if (old.length === 0) return count;
    // If this answer is lost, the new index may be the only one left, and must stay.
    mayHaveSwapped = true;
    const swap = await target.request("POST", "/_aliases", swapBody(index, old, created));
    mayHaveSwapped = swap.status >= 500;
    expectSuccess(swap);
    return count;
  } catch (error) {
    const removal = mayHaveSwapped
      ? undefined
      : await target.request("DELETE", path).catch(() => undefined);
    if (removal && (removal.status < 300 || removal.status === 404)) throw error;
    throw new ImportError(
      `${(error as Error).message} The new index ${created} is still on the server.`,
    );
  }
}

/** An index that only had the name as an alias is someone else's, and loses just the alias. */
function swapBody(name: string, old: readonly string[], created: string): string {
  const removals = old.map((index) =>
    index === name || (index.startsWith(name) && REPLACEMENT_SUFFIX.test(index.slice(name.length)))
      ? { remove_index: { index } }
      : { remove: { index, alias: name } },
  );
  return printJson({ actions: [...removals, { add: { index: created, alias: name } }] });
}
