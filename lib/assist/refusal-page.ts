import type { Vocabulary } from "@/engine/vocabulary/vocabulary";
import { type Refusal, refusalSpan } from "../answers/refusal";
import { parseConsole, type PlainRequest } from "../console";
import { matchApi } from "./api-match";
import { bodyCursor, requestAround } from "./cursor";
import { expectedAt, expectedIn } from "./expectation";
import { apiName, KINDS, type Named, type Subject } from "./reference";

/** The innermost thing with a page around a refusal's place, or one that it names, or its API. */
export function refusedThing(
  vocabulary: Vocabulary,
  { method, path, body = "" }: PlainRequest,
  refusal: Refusal,
): Named | undefined {
  const source = `${method} ${path}\n${body}`;
  const [request] = parseConsole(source).requests;
  const position = request ? refusalSpan(request, refusal).start + 1 : 0;
  const around = requestAround(source, position);
  const cursor = bodyCursor(around.roots, position);
  const outer = cursor && expectedAt(vocabulary, around, cursor);
  const inner = outer && cursor.member ? expectedIn(vocabulary, outer, cursor.member) : outer;
  const api = matchApi(vocabulary.apis, method, path)?.api;
  return (
    inner?.within ??
    namedIn(vocabulary, refusal.reason, body) ??
    (api && { subject: "api", name: apiName(api) })
  );
}

function namedIn({ families }: Vocabulary, reason: string, body: string): Named | undefined {
  for (const [, name] of reason.matchAll(/\[(\w+)\]/g)) {
    const [subject, ...others] = (Object.keys(KINDS) as Subject[]).filter(
      (each) =>
        each !== "api" &&
        families[each].some((entry) => entry.name === name && entry.shape.kind !== "unsupported"),
    );
    if (subject && others.length === 0 && body.includes(`"${name}"`)) return { subject, name };
  }
  return undefined;
}
