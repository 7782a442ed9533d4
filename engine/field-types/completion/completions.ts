// How a `completion` field keeps its inputs: each as one term, in a store field of its own.
import type { Analyzer } from "../../analysis";
import type { Field } from "../../mapping/field";
import type { ContextMapping } from "./contexts";

export interface Completion {
  /** The analyzed input, as one character for each byte of UTF-8. */
  readonly form: string;
  /** The context's number as a character, then its value. Empty if the field has no contexts. */
  readonly context: string;
  readonly weight: number;
  /** The input as it was written. */
  readonly text: string;
}

export interface CompletionField extends Field {
  readonly contexts: readonly ContextMapping[];
  /** Analyzes a prefix into forms. */
  readonly searchAnalyzer: Analyzer;
}

export function isCompletion(field: Field): field is CompletionField {
  return "contexts" in field;
}

export function completionsKey(field: string): string {
  return `${field}\0completions`;
}

/** The form comes first, so that the dictionary finds a prefix. */
export function encodeCompletion({ form, context, weight, text }: Completion): string {
  return `${form}\0${JSON.stringify([context, weight, text])}`;
}

export function decodeCompletion(term: string): Completion {
  const end = term.lastIndexOf("\0");
  const [context, weight, text] = JSON.parse(term.slice(end + 1));
  return { form: term.slice(0, end), context, weight, text };
}

export function bytesOf(text: string): string {
  if (/^[\0-\x7f]*$/.test(text)) return text;
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}
