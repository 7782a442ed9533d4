// Sets a topic's parameters in the text of its example, and keeps the layout.
import { matchApi } from "../assist/api-match";
import { type BodyNode, bodyTree, endOf, memberNamed, nodeAt } from "../assist/body-tree";
import { requestAround } from "../assist/cursor";
import { following, removing } from "../assist/fix-edits";
import type { Subject } from "../assist/reference";
import { applyEdits, parseConsole, type TextEdit, tokenize } from "../console";
import { NotebookError } from "../notebook/file";
import { parametersAcross, type Topic } from "./topics";

/** A line longer than this does not fit beside the answer. */
const MAX_LINE = 58;

/**
 * The cells with `change` made at the first use of the topic. It is `?name=value`, or members of an
 * object, where `undefined` removes one.
 */
export function withChange(sources: readonly string[], topic: Topic, change: string): string[] {
  const at = sources.findIndex((source) => firstUse(source, topic));
  if (at < 0) throw new NotebookError(`The example does not use ${topic.name}.`);
  let source = sources[at];
  if (change.startsWith("?")) {
    const { pathEnd, pathText } = firstUse(source, topic)!;
    const insert = pathText.includes("?") ? `&${change.slice(1)}` : change;
    return sources.with(at, applyEdits(source, [{ start: pathEnd, end: pathEnd, insert }]));
  }
  const text = `POST /\n{${change}}`;
  const [members] = bodyTree(text, tokenize(text).slice(2), false);
  for (const { key, value } of members.members) {
    const { holder } = firstUse(source, topic)!;
    if (!holder) throw new NotebookError(`The example has no object that could take ${change}.`);
    const written = text.slice(value!.start, value!.end);
    source = applyEdits(source, setting(source, holder, key!.text, written));
  }
  return sources.with(at, source);
}

/** The parameters that the first use of the topic has, or `undefined` if there is none. */
export function parametersUsed(source: string, topic: Topic): string[] | undefined {
  const use = firstUse(source, topic);
  return use && (use.holder?.members.flatMap(({ key }) => key?.text ?? []) ?? []);
}

interface Use {
  readonly pathText: string;
  readonly pathEnd: number;
  /** The object that holds its parameters. */
  readonly holder?: BodyNode;
}

function firstUse(source: string, topic: Topic): Use | undefined {
  const apis = [...topic.declarations.values()].flatMap((declaration) => declaration.apis);
  for (const { pathSpan } of parseConsole(source).requests) {
    const { roots, methodText, pathText } = requestAround(source, pathSpan.start);
    const place = { pathText, pathEnd: pathSpan.end };
    if (topic.subject === "api") {
      if (matchApi(apis, methodText, pathText)) return { ...place, holder: roots[0] };
      continue;
    }
    const found = roots.flatMap((root) => usesWithin(root, topic, ""))[0];
    if (found) return { ...place, holder: found.kind === "object" ? found : undefined };
  }
  return undefined;
}

/** The keys under which each kind of analysis component is named or defined. */
const ANALYSIS = ["analyzer", "char_filter", "tokenizer", "filter"];

/** For subjects whose names are also other keys: the key that they stand under. */
const SECTIONS: Readonly<Partial<Record<Subject, string>>> = {
  aggregation: "aggs",
  processor: "processors",
  suggester: "suggest",
};

function usesWithin(node: BodyNode, topic: Topic, section: string): BodyNode[] {
  const { subject, name } = topic;
  const isTyped = subject === "fieldType" || ANALYSIS.includes(subject);
  if (isTyped) {
    const isInPlace = subject === "fieldType" ? !ANALYSIS.includes(section) : section === subject;
    const type = subject === "fieldType" ? nodeAt(node, "type") : (nodeAt(node, "type") ?? node);
    if (isInPlace && type?.text === name) return [node];
  }
  return node.members.flatMap(({ key, value }) => {
    if (!value) return [];
    const text = key?.text ?? "";
    const isInPlace = (SECTIONS[subject] ?? section) === section;
    if (!isTyped && text === name && isInPlace) return [holderIn(value, topic)];
    const opened = isTyped
      ? [...ANALYSIS, "mappings"].includes(text) && text
      : Object.values(SECTIONS).find((each) => each === text.replace("aggregations", "aggs"));
    return usesWithin(value, topic, opened || section);
  });
}

/** Many queries, and a sort, keep their parameters under the name of a field. */
function holderIn(node: BodyNode, topic: Topic): BodyNode {
  if (node.kind === "list")
    return node.members[0]?.value ? holderIn(node.members[0].value, topic) : node;
  const names = parametersAcross(topic).map(({ name }) => name);
  const [{ key, value } = { key: undefined, value: undefined }, second] = node.members;
  const isUnderField =
    !second &&
    !names.includes(key?.text ?? "") &&
    value?.kind === "object" &&
    value.members.some((member) => names.includes(member.key?.text ?? ""));
  return isUnderField ? value : node;
}

function setting(source: string, holder: BodyNode, key: string, value: string): TextEdit[] {
  const member = memberNamed(holder, key);
  if (value === "undefined") return member ? removing(source, member) : [];
  if (member?.value) return [{ start: member.value.start, end: member.value.end, insert: value }];
  const text = `"${key}": ${value}`;
  const last = holder.members.at(-1);
  if (!last) return [{ start: holder.start, end: holder.end, insert: `{ ${text} }` }];
  const lineStart = source.lastIndexOf("\n", holder.start) + 1;
  const line = source.slice(lineStart).split("\n", 1)[0];
  const isOneLine = holder.end <= lineStart + line.length;
  if (!isOneLine || line.length + text.length < MAX_LINE) return [following(source, last, text)];
  const indent = /^ */.exec(line)![0];
  const all = [...holder.members.map((each) => source.slice(each.start, endOf(each))), text];
  const insert = `{\n${all.map((each) => `${indent}  ${each}`).join(",\n")}\n${indent}}`;
  return [{ start: holder.start, end: holder.end, insert }];
}
