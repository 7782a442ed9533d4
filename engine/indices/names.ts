import { badRequest, didYouMean, EngineError, Fault } from "../errors";

export const MAX_NAME_BYTES = 255;

/** Checks the name of a new index or alias. */
export function checkName(name: string, kind: "index" | "alias"): void {
  const problem = findProblem(name, kind);
  if (problem) throw invalidName(name, kind, problem);
}

export function invalidName(name: string, kind: "index" | "alias", problem: string): EngineError {
  const reason = `[${name}] cannot be the name of an ${kind}: ${problem}`;
  return badRequest(kind === "index" ? Fault.badIndexName : Fault.badAliasName, reason, {
    members: { index: name },
  });
}

function findProblem(name: string, kind: "index" | "alias"): string | undefined {
  if (/[\\/*?"<>| ,#:]/.test(name)) return 'it holds a space or one of \\ / * ? " < > | , # :';
  if (/^[_+-]/.test(name)) return "it starts with _, - or +";
  if (/^\.{0,2}$/.test(name)) return "it is empty, or only dots";
  if (kind === "index" && name !== name.toLowerCase()) return "it must be in lower case";
  const isLong = new TextEncoder().encode(name).length > MAX_NAME_BYTES;
  return isLong ? `it is over the limit of ${MAX_NAME_BYTES} bytes` : undefined;
}

export function indexNotFound(name: string, known: Iterable<string>): EngineError {
  return new EngineError(404, Fault.missingIndex, `There is no index [${name}]`, {
    members: { index: name },
    hint: didYouMean(name, known) ?? "Create it, or index a document into it, first.",
  });
}
