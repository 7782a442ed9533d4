import type { Span } from "@/engine/json";
import type { Entry, Family } from "@/engine/vocabulary/vocabulary";
import { substitute } from "../console/variables";
import { matchApi } from "./api-match";
import { bodyCursor, requestAround } from "./cursor";
import { describeShape, isSupported, NOUNS } from "./describe";
import { alternatives, expectedAt, expectedIn, knownKeys } from "./expectation";
import { describeField } from "./fitting-fields";
import { lessonFor } from "./lessons";
import { apiName, referenceFor } from "./reference";
import type { EditorContext } from "./suggestion";

export interface Help extends Span {
  readonly title: string;
  /** What kind of thing it is, and its default. */
  readonly detail: string;
  /** Code stands between backticks. */
  readonly text: string;
  /** Addresses within the site. */
  readonly lesson?: string;
  readonly reference?: string;
  /** What the server's own manual may be asked about. */
  readonly feature?: { readonly family: Family; readonly name: string };
}

/** Explains the path, key, field or name at a position. */
export async function helpAt(
  { vocabulary, facts, variables }: EditorContext,
  source: string,
  position: number,
): Promise<Help | undefined> {
  const request = requestAround(source, position);
  const { method, path, methodText } = request;
  const pathText = substitute(request.pathText, variables);
  if (method && path && position <= path.end) {
    const api = matchApi(vocabulary.apis, methodText, pathText)?.api;
    if (!api) return undefined;
    const [title] = api.paths;
    const lesson = lessonFor("api", title);
    const span = { start: method.start, end: path.end };
    return {
      ...span,
      title,
      detail: "API",
      text: api.help,
      lesson,
      reference: referenceFor("api", apiName(api)),
    };
  }

  // At a word's first character, the cursor is not yet inside it.
  const cursor = [position, position + 1]
    .map((offset) => bodyCursor(request.roots, offset))
    .find((found) => found?.word);
  if (!cursor?.word || !cursor.member) return undefined;
  const { word, role, node, member } = cursor;
  const span = { start: word.start, end: word.end };
  const outer = expectedAt(vocabulary, { ...request, pathText }, cursor);
  const inner = expectedIn(vocabulary, outer, member);
  const isWord = ({ name }: Entry): boolean => name === word.text;
  const known = role === "key" && knownKeys(vocabulary, outer.shape, node).find(isWord);
  if (known) {
    const { lesson, within } = inner;
    const reference =
      within && `${referenceFor(within.subject, within.name)}#parameter-${known.name}`;
    return { ...span, lesson, reference, ...entryHelp(known, known.family) };
  }

  const shapes = role === "value" ? alternatives(inner.shape) : [];
  for (const shape of shapes) {
    const entry = shape.kind === "name" && vocabulary.families[shape.family].find(isWord);
    if (entry) return { ...span, ...entryHelp(entry, shape.family) };
  }

  const isFieldKey = role === "key" && inner.field !== outer.field;
  if (!isFieldKey && !shapes.some(({ kind }) => kind === "field")) return undefined;
  const name = isFieldKey ? inner.field : word.text.replace(/\^[\d.]+$/, "");
  const field = (await facts.fields(outer.index)).find((each) => each.name === name);
  const type = vocabulary.families.fieldType.find((each) => each.name === field?.type);
  if (!field || !type) return undefined;
  const detail = `field · ${describeField(field)}`;
  return { ...span, ...entryHelp(type, "fieldType"), title: field.name, detail };
}

function entryHelp(entry: Entry, family: Family | undefined): Omit<Help, keyof Span> {
  const { name: title, help: text, shape, isRequired, fallback } = entry;
  const isListed = family && family !== "aggregationPart" && isSupported(entry);
  const facts = [
    isListed ? NOUNS[family] : describeShape(shape),
    isRequired && "required",
    fallback && `default ${fallback}`,
  ];
  const help = { title, text, detail: facts.filter(Boolean).join(" · ") };
  if (!isListed) return help;
  const reference = referenceFor(family, title);
  return { ...help, lesson: lessonFor(family, title), reference, feature: { family, name: title } };
}
