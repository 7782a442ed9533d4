// Writes content/datasets/help-vectors.json, which is kept in git and frozen, from the help centre
// and the word vectors: npx tsx scripts/embed-help-centre.ts
import { readFileSync, writeFileSync } from "node:fs";
import helpCentre from "@/content/datasets/help-centre.json";
import { DIMENSIONS, WordVectors } from "@/lib/words/word-vectors";

const model = new WordVectors(readFileSync("public/word-vectors.bin"));
const properties = { title: { type: "text" }, body: { type: "text" }, topic: { type: "keyword" } };
const documents = helpCentre[0].documents.map((article) => {
  const { vector } = model.vectorOf(`${article.title} ${article.body}`);
  return `      ${JSON.stringify({ ...article, embedding: vector })}`;
});
writeFileSync(
  "content/datasets/help-vectors.json",
  `[
  {
    "index": "articles",
    "definition": ${JSON.stringify({ mappings: { properties } })},
    "vectors": {"embedding": {"dimensions": ${DIMENSIONS}, "similarity": "cosine"}},
    "documents": [
${documents.join(",\n")}
    ]
  }
]
`,
);
