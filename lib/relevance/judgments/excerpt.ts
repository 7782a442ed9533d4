import { parseJson } from "@/engine/json/parse";
import { entriesAt } from "../../answers/members";
import { clip, inlineText } from "../../text/wording";
import { oneLine } from "./contents";

export interface Excerpt {
  readonly title: string;
  /** The other fields, the longest first. */
  readonly fields: readonly (readonly [name: string, text: string])[];
}

const TITLE_FIELDS = /^(title|headline|head|hl|name|subject)$/i;
const TITLE_LENGTH = 200;
const FIELD_LENGTH = 10_000;

/** A document as someone judging it would want to read it. */
export function excerptOf(id: string, source: string | undefined): Excerpt {
  const fields = entriesAt(parseJson(source ?? "{}"))
    .map(([name, value]) => [name, oneLine(inlineText(value, FIELD_LENGTH))] as const)
    .filter(([, text]) => text)
    .sort((a, b) => b[1].length - a[1].length);
  const named = fields.find(([name]) => TITLE_FIELDS.test(name));
  return {
    title: named ? clip(named[1], TITLE_LENGTH) : `Document ${id}`,
    fields: fields.filter((field) => field !== named),
  };
}
