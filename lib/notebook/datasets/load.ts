import { DATASETS } from "./catalogue";

export interface DatasetRequest {
  readonly method: string;
  readonly path: string;
  readonly body: string;
}

/** The requests that create a dataset's indices on any target. Rejects for an unknown name. */
export async function loadDataset(name: string): Promise<DatasetRequest[]> {
  const dataset = DATASETS.find((candidate) => candidate.name === name);
  if (!dataset) {
    const names = DATASETS.map((candidate) => candidate.name).join(", ");
    throw new Error(`There is no dataset named "${name}". The datasets are: ${names}.`);
  }
  const { default: indices } = await dataset.file();
  return indices.flatMap(({ index, definition, documents }) => {
    const lines = documents.flatMap(({ _id, _routing: routing, ...source }) => [
      { index: { _id, routing } },
      source,
    ]);
    const bulk = lines.map((line) => `${JSON.stringify(line)}\n`).join("");
    return [
      { method: "PUT", path: `/${index}`, body: JSON.stringify(definition) },
      { method: "POST", path: `/${index}/_bulk?refresh=true`, body: bulk },
    ];
  });
}
