// Reads case files. Integers too large for a double survive as bigints.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const BIG = "\u0001big:";
const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

export function parseJson(text) {
  const marked = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token))
      ? JSON.stringify(BIG + token)
      : token,
  );
  return JSON.parse(marked, (_, value) =>
    typeof value === "string" && value.startsWith(BIG) ? BigInt(value.slice(BIG.length)) : value,
  );
}

export function printJson(value) {
  const text = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? BIG + item : item));
  return text?.replace(/"\\u0001big:(-?\d+)"/g, "$1");
}

export const readCases = (file) => parseJson(readFileSync(file, "utf8"));

export function caseFilesIn(path) {
  if (!statSync(path).isDirectory()) return path.endsWith(".json") ? [path] : [];
  return readdirSync(path)
    .sort()
    .flatMap((name) => caseFilesIn(join(path, name)));
}
