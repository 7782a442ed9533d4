import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { applyEdits, parseConsole, tokenize } from "@/lib/console";
import { foldsIn, printVector, vectorWordsIn } from "@/lib/console/vectors";
import { WordVectors } from "@/lib/words/word-vectors";

const model = new WordVectors(readFileSync("public/word-vectors.bin"));
const numbers = (length) => Array.from({ length }, (_, at) => at - 1.5);

test.each([
  [`[${numbers(16)}]`, "[-1.5,-0.5, … 14 more]"],
  [`[\n${numbers(20).join(",\n")}\n]`, "[\n-1.5,\n-0.5, … 18 more]"],
  [`[${numbers(15)}]`, undefined],
  [`[${numbers(16)},"a"]`, undefined],
])("only a long list of numbers folds (%#)", (list, folded = list) => {
  const text = `GET /_search\n${list}`;
  const edits = foldsIn(text, tokenize(text)).map((fold) => ({ ...fold, insert: fold.label }));
  expect(applyEdits(text, edits)).toBe(`GET /_search\n${folded}`);
});

test("words become a vector, again and again, and only the numbers are sent", () => {
  let text = 'GET /_search\n{ "knn": { "query_vector": "warm */ coat", "k": 1 } }';
  for (const vector of [[1, 2], [3]]) {
    const [place] = vectorWordsIn(text, tokenize(text));
    text = applyEdits(text, [{ ...place, insert: printVector(place.words, vector) }]);
    const { body } = parseConsole(text).requests[0];
    expect(JSON.parse(body)).toEqual({ knn: { query_vector: vector, k: 1 } });
  }
});

test.each([
  ["sea", "ocean", "butter"],
  ["a warm coat", "wool jacket", "lost password"],
  ["Café's", "restaurant", "mountain"],
])("%s is nearer to %s than to %s", (text, near, far) => {
  const { vector } = model.vectorOf(text);
  const cosine = (other) =>
    model.vectorOf(other).vector.reduce((sum, value, at) => sum + value * vector[at], 0);
  expect(cosine(text)).toBeCloseTo(1, 2);
  expect(cosine(near)).toBeGreaterThan(cosine(far) + 0.2);
});

test("unknown words are named, and alone make no vector", () => {
  expect(model.vectorOf("zzqx sea")).toEqual({ ...model.vectorOf("sea"), unknown: ["zzqx"] });
  expect(model.vectorOf("zzqx").vector).toBeUndefined();
});
