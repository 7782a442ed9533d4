// Small edits to JSON text, which leave its layout and comments as they are.
import { type Json, JsonObject, JsonScanner, locate, type Span } from "../../../json";
import type { Edit } from "./report";

/** A member of an object, from its key to the end of its value, or an element of a list. */
interface Item extends Span {
  /** Just past the bracket or comma before it. */
  readonly after: number;
}

function itemsAt(text: string, opening: number): Item[] {
  const scanner = new JsonScanner(text, opening + 1);
  const items: Item[] = [];
  do {
    const after = scanner.offset;
    scanner.peek();
    const start = scanner.offset;
    if (text[start] === "}" || text[start] === "]") break;
    scanner.readValue();
    if (text[opening] === "{" && scanner.accept(":")) scanner.readValue();
    items.push({ after, start, end: scanner.offset });
  } while (scanner.accept(","));
  return items;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const { start, end, insert } of inOrder(edits)) {
    result += text.slice(at, start) + insert;
    at = end;
  }
  return result + text.slice(at);
}

export function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((left, right) => left.start - right.start || left.end - right.end);
}

export function overlap(edits: readonly Edit[]): boolean {
  return inOrder(edits).some((edit, at, all) => at > 0 && edit.start < all[at - 1].end);
}

/** On one line, spaced as people write it. */
export function spell(json: Json): string {
  if (Array.isArray(json)) return `[${json.map(spell).join(", ")}]`;
  if (!(json instanceof JsonObject)) {
    return typeof json === "string" ? JSON.stringify(json) : String(json);
  }
  const members = Array.from(json, ([key, value]) => `${spell(key)}: ${spell(value)}`);
  return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
}

/** A text, and ways to edit the objects that were parsed from it. */
export class JsonText {
  private readonly own: Set<Json> | undefined;

  /** Give `root`, as parsed from the text, if objects from other texts may be asked about. */
  constructor(
    readonly text: string,
    root?: Json,
  ) {
    if (root === undefined) return;
    this.own = new Set([root]);
    for (const each of this.own) {
      if (!(each instanceof JsonObject) && !Array.isArray(each)) continue;
      for (const member of each.values())
        if (member instanceof JsonObject || Array.isArray(member)) this.own.add(member);
    }
  }

  /** False for an object that was made in code, or read from another text. */
  holds(object: JsonObject): boolean {
    return object.start >= 0 && (this.own?.has(object) ?? true);
  }

  spanOf(object: JsonObject): Span {
    return locate(this.text, { object })!;
  }

  renameKey(object: JsonObject, key: string, name: string): Edit[] {
    return [{ ...locate(this.text, { object, key })!, insert: spell(name) }];
  }

  /** Replaces a member's value, or adds the member after the last. */
  set(object: JsonObject, key: string, value: Json): Edit[] {
    if (object.has(key)) return [{ ...this.valueSpan(object, key), insert: spell(value) }];
    const member = `${spell(key)}: ${spell(value)}`;
    const last = itemsAt(this.text, object.start).at(-1);
    if (!last) return [insertion(object.start + 1, ` ${member} `)];
    const margin = /\n[ \t]*$/.exec(this.text.slice(last.after, last.start))?.[0] ?? " ";
    return [insertion(last.end, `,${margin}${member}`)];
  }

  setElement(object: JsonObject, key: string, position: number, value: Json): Edit[] {
    const { start, end } = itemsAt(this.text, this.valueSpan(object, key).start)[position];
    return [{ start, end, insert: spell(value) }];
  }

  remove(object: JsonObject, key: string): Edit[] {
    return object.has(key) ? this.removeItem(object.start, [...object.keys()].indexOf(key)) : [];
  }

  /** Takes a clause out of the member that holds it, and the member too if it held no other. */
  removeFrom(object: JsonObject, key: string, element: JsonObject): Edit[] {
    const list = object.get(key);
    if (!Array.isArray(list) || list.length === 1) return this.remove(object, key);
    return this.removeItem(this.valueSpan(object, key).start, list.indexOf(element));
  }

  wrap({ start, end }: Span, before: string, after: string): Edit[] {
    return [insertion(start, before), insertion(end, after)];
  }

  valueSpan(object: JsonObject, key: string): Span {
    return locate(this.text, { object, key, part: "value" })!;
  }

  /** The item and its comma go separately, so that a comment between them stays. */
  private removeItem(opening: number, position: number): Edit[] {
    const items = itemsAt(this.text, opening);
    const { after, start, end } = items[position];
    const next = items[position + 1];
    const isBlank = (from: number, to: number): boolean => !/\S/.test(this.text.slice(from, to));
    if (next) {
      const gapEnd = isBlank(next.after, next.start) ? next.start : next.after;
      return [deletion(start, end), deletion(next.after - 1, gapEnd)];
    }
    const item = deletion(isBlank(after, start) ? after : start, end);
    return position === 0 ? [item] : [deletion(after - 1, after), item];
  }
}

function insertion(at: number, insert: string): Edit {
  return { start: at, end: at, insert };
}

function deletion(start: number, end: number): Edit {
  return { start, end, insert: "" };
}
