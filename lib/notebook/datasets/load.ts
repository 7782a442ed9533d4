import { DEFAULT_DIALECT, type DialectName } from "@/engine/dialects/names";
import { type Similarity, VECTOR_SYNTAX } from "../../words/vector-syntax";
import { type DatasetFile, DATASETS } from "./catalogue";

export interface DatasetRequest {
  readonly method: string;
  readonly path: string;
  readonly body: string;
}

function definitionIn({ definition, vectors }: DatasetFile[number], dialect: DialectName): object {
  if (!vectors) return definition;
  const { settings, mapping } = VECTOR_SYNTAX[dialect];
  const properties: Record<string, object> = { ...definition.mappings?.properties };
  for (const [name, { dimensions, similarity }] of Object.entries(vectors))
    properties[name] = mapping(dimensions, similarity as Similarity);
  return {
    settings: { ...definition.settings, ...settings },
    mappings: { ...definition.mappings, properties },
  };
}

/** The requests that create a dataset's indices on a target. Rejects for an unknown name. */
export async function loadDataset(
  name: string,
  dialect: DialectName = DEFAULT_DIALECT,
): Promise<DatasetRequest[]> {
  const dataset = DATASETS.find((candidate) => candidate.name === name);
  if (!dataset) {
    const names = DATASETS.map((candidate) => candidate.name).join(", ");
    throw new Error(`There is no dataset named "${name}". The datasets are: ${names}.`);
  }
  const { default: indices } = await dataset.file();
  return indices.flatMap((part) => {
    const { index, documents } = part;
    const lines = documents.flatMap(({ _id, _routing: routing, ...source }) => [
      { index: { _id, routing } },
      source,
    ]);
    const bulk = lines.map((line) => `${JSON.stringify(line)}\n`).join("");
    return [
      { method: "PUT", path: `/${index}`, body: JSON.stringify(definitionIn(part, dialect)) },
      { method: "POST", path: `/${index}/_bulk?refresh=true`, body: bulk },
    ];
  });
}
