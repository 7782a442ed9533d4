import { createEngine } from "@/engine";
import { parseConsole } from "@/lib/console";
import type { Variant } from "@/lib/relevance/evaluation/requests";
import { loadIndex, rankTopics } from "@/lib/relevance/evaluation/search";
import { tunedDefinition } from "@/lib/relevance/evaluation/tuning";
import type { Collection } from "@/lib/relevance/judgments/collection";
import { pairFiles } from "@/lib/relevance/judgments/pair";
import { readFile } from "@/lib/relevance/judgments/read-file";
import type { Target } from "@/lib/targets/target";

type Files = Record<string, string | Uint8Array>;

export function readAll(files: Files) {
  return Object.entries(files).flatMap(([name, content]) =>
    readFile({ name, bytes: typeof content === "string" ? Buffer.from(content) : content }),
  );
}

export function importAll(files: Files, open?: Collection) {
  return pairFiles(readAll(files), open);
}

export async function rank(collection: Collection, variant: Variant) {
  const engine = await createEngine();
  try {
    const definition = tunedDefinition(collection.definition, variant);
    await loadIndex(engine, { ...collection, definition });
    return await rankTopics(engine, collection, { template: variant.template, k: 10 });
  } finally {
    engine.close();
  }
}

/** Sends a Console script as it stands, and gives its last answer. */
export async function runScript(target: Target, script: string) {
  let last = "";
  for (const { method, path, body } of parseConsole(script).requests) {
    const answer = await target.request(method, path, body || undefined);
    if (answer.status >= 300) throw new Error(`${path}: ${answer.body}`);
    last = answer.body;
  }
  return JSON.parse(last);
}
