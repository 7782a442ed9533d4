import { type EngineError, unsupported } from "../errors";

/** By the part of a path that names the API. */
const SUBJECTS: readonly (readonly [RegExp, string])[] = [
  [/^_security$/, "security: it has no users, roles or API keys"],
  [
    /^(_snapshot|_slm|_searchable_snapshots|snapshots|repositories)$/,
    "snapshots: it has no repositories to keep them in",
  ],
  [/^(_ilm|_ism|_lifecycle)$/, "lifecycle policies: nothing runs in the background here"],
  [/^(_ml|_inference)$/, "machine learning: it runs no models"],
  [/^_sql$/, "SQL: it reads only the Query DSL"],
  [/^_ppl$/, "PPL: it reads only the Query DSL"],
  [/^_query$/, "ES|QL: it reads only the Query DSL"],
];

/** The 501 for a path into a whole subject that Scorebook leaves to a real server. */
export function leftOut(parts: readonly string[]): EngineError | undefined {
  const apis = parts.filter((part, at) => part.startsWith("_") || parts[at - 1] === "_cat");
  const [, subject] = SUBJECTS.find(([name]) => apis.some((part) => name.test(part))) ?? [];
  return subject === undefined ? undefined : unsupported(subject);
}
