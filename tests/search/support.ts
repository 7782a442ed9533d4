import { scratchEngine } from "../engine/support";

const MAPPINGS = {
  properties: {
    text: { type: "text" },
    tags: { type: "keyword" },
    count: { type: "integer" },
    ratio: { type: "float" },
    at: { type: "date" },
    parts: { type: "nested", properties: { name: { type: "keyword" } } },
  },
};

const DOCUMENTS = [
  {
    text: "The quick brown fox. It jumps over the dog.",
    tags: ["b", "a", "b"],
    count: [3, 1, 3],
    ratio: 1.1,
    at: "2024-01-15T10:00:00Z",
    parts: [{ name: "x" }, { name: "y" }],
  },
  { text: "lazy dog", tags: "c", count: "7", ratio: 2, at: 1710000000000, parts: { name: "x" } },
  { text: "fox" },
];

/** Three documents, for which the tests hold OpenSearch 2.19's answers. */
export async function smallIndex() {
  const scratch = await scratchEngine();
  await scratch.load("notes", { mappings: MAPPINGS }, DOCUMENTS);
  const search = (body, query = "") => scratch.send("POST", `/notes/_search${query}`, body);
  return { ...scratch, search };
}
