import Mustache from "mustache";
import { badRequest, EngineError, Fault } from "../errors";
import type { Json, JsonObject } from "../json";
import { MAX_TEMPLATE_DEPTH, MAX_TEMPLATE_OUTPUT, MAX_TEMPLATE_STEPS } from "./limits";
import { itemsOf, javaText, jsonText, lookUp, tagText } from "./values";

/** The library's parse tree: a tag's kind and name, its offsets, and a section's contents. */
type Tag = readonly [kind: string, name: string, start: number, end: number, inner?: Tag[]];

const JOIN = /^join(?: delimiter='(.*)')?$/is;

function templateError(reason: string): EngineError {
  return badRequest(Fault.scriptFailed, reason, { members: { lang: "mustache" } });
}

export function parse(source: string): readonly Tag[] {
  if (source.length > MAX_TEMPLATE_OUTPUT) {
    throw templateError(`A template is limited to ${MAX_TEMPLATE_OUTPUT} characters`);
  }
  try {
    // A writer of its own, since the shared one caches every template for good.
    return new Mustache.Writer().parse(source) as Tag[];
  } catch (error) {
    throw templateError(`The template is malformed: ${(error as Error).message}`);
  }
}

/** The library only parses: its renderer would call functions and walk prototypes. */
export function render(source: string, params: JsonObject): string {
  return new Rendering().text(parse(source), [params], 0);
}

class Rendering {
  private steps: number = 0;

  text(tags: readonly Tag[], scopes: readonly Json[], depth: number): string {
    if (depth > MAX_TEMPLATE_DEPTH) {
      throw templateError(`Sections are nested deeper than the limit of ${MAX_TEMPLATE_DEPTH}`);
    }
    this.steps += tags.length + 1;
    if (this.steps > MAX_TEMPLATE_STEPS) {
      throw templateError(`The template ran past the limit of ${MAX_TEMPLATE_STEPS} steps`);
    }
    let text = "";
    for (const tag of tags) text = withinLimit(text + this.tag(tag, scopes, depth));
    return text;
  }

  private tag(tag: Tag, scopes: readonly Json[], depth: number): string {
    const [kind, name, , , inner = []] = tag;
    switch (kind) {
      case "text":
        return name;
      case "name":
        return JSON.stringify(tagText(lookUp(name, scopes))).slice(1, -1);
      case "&":
        return tagText(lookUp(name, scopes));
      case "#":
        return this.section(name, inner, scopes, depth + 1);
      case "^":
        return itemsOf(lookUp(name, scopes)).length > 0 ? "" : this.text(inner, scopes, depth + 1);
      case ">":
        throw templateError(`A search template cannot include another, but this names [${name}]`);
      default:
        return "";
    }
  }

  private section(name: string, inner: Tag[], scopes: readonly Json[], depth: number): string {
    if (name.toLowerCase() === "url") return formEncode(this.text(inner, scopes, depth));
    if (name.toLowerCase() === "tojson") return jsonText(lookUp(argument(name, inner), scopes));
    const join = JOIN.exec(name);
    if (join) {
      // A tag in place of the name is rendered first.
      const list = argument(name, inner) || this.text(inner, scopes, depth);
      return joined(list, scopes, join[1] ?? ",");
    }
    let text = "";
    for (const item of itemsOf(lookUp(name, scopes))) {
      // A null item opens no scope, so `{{.}}` is then whatever encloses the list.
      const within = item === null ? scopes : [...scopes, item];
      text = withinLimit(text + this.text(inner, within, depth));
    }
    return text;
  }
}

function argument(name: string, inner: readonly Tag[]): string {
  if (inner.length === 1) return inner[0][0] === "text" ? inner[0][1] : "";
  throw templateError(`[${name}] must enclose the name of exactly one parameter`);
}

function joined(name: string, scopes: readonly Json[], delimiter: string): string {
  const value = lookUp(name, scopes);
  // Of anything but a list, the real server prints the parameter's name.
  if (!Array.isArray(value)) return name;
  if (value.includes(null)) {
    throw new EngineError(500, Fault.badTemplate, `[join] cannot print the null in [${name}]`);
  }
  return value.reduce<string>(
    (text, item, index) => withinLimit(text + (index > 0 ? delimiter : "") + javaText(item)),
    "",
  );
}

function formEncode(text: string): string {
  return new URLSearchParams([["", text]]).toString().slice(1);
}

function withinLimit(text: string): string {
  if (text.length <= MAX_TEMPLATE_OUTPUT) return text;
  throw templateError(
    `The template's output is past the limit of ${MAX_TEMPLATE_OUTPUT} characters`,
  );
}
