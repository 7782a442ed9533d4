import { type InformationNeed, NEEDS } from "./needs";

export interface LessonCollection {
  readonly index: string;
  readonly mappings: object;
  readonly documents: readonly {
    readonly id: string;
    readonly source: Readonly<Record<string, string>>;
  }[];
  readonly needs: readonly InformationNeed[];
}

/** The `help-centre` dataset, with the needs that its documents are rated against. */
export async function loadCollection(): Promise<LessonCollection> {
  const { default: indices } = await import("@/content/datasets/help-centre.json");
  const [{ index, definition, documents }] = indices;
  return {
    index,
    mappings: definition.mappings,
    documents: documents.map(({ _id, ...source }) => ({ id: _id, source })),
    needs: NEEDS,
  };
}
