import { illegalArgument } from "../errors";
import type { CatalogView } from "../indices/contracts";
import type { JsonObject } from "../json";
import type { Registry } from "../parameters";
import { definePart } from "../runtime";
import type { IngestDocument } from "./document";
import { INGEST_CUE, PIPELINES } from "./names";
import type { ProcessorType } from "./processor";

export type { IngestDocument, ProcessorType };
export { INGEST_CUE, NO_PIPELINE, PIPELINES } from "./names";

const running = definePart(INGEST_CUE, async () => ({
  ...(await import("./pipelines")),
  ...(await import("./document")),
}));

/** Runs a stored pipeline on a source that has its metadata beside its fields. */
export function runPipeline(
  name: string,
  fields: JsonObject,
  { catalog, now }: { readonly catalog: CatalogView; readonly now: number },
  processors: () => Registry<ProcessorType>,
): IngestDocument {
  if (!catalog.definitions(PIPELINES).has(name)) {
    throw illegalArgument(`There is no ingest pipeline [${name}]`, {
      hint: `Store it first, with \`PUT /_ingest/pipeline/${name}\`.`,
    });
  }
  const document = new (running().IngestDocument)(fields, now);
  new (running().Pipelines)(catalog, processors()).stored(name)!(document);
  return document;
}
