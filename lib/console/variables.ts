import { parseJson } from "@/engine/json/parse";

export type Variables = ReadonlyMap<string, string>;

const REFERENCE = /\$\{([\w.-]+)\}/g;
const WHOLE_STRING = /^"\$\{([\w.-]+)\}"$/;

/** Fills in each `${name}`. One that has no value stays as it is, as in Kibana. */
export function substitute(
  text: string,
  variables: Variables,
  escape: (value: string) => string = (value) => value,
): string {
  if (variables.size === 0) return text;
  return text.replace(REFERENCE, (reference, name: string) => {
    const value = variables.get(name);
    return value === undefined ? reference : escape(value);
  });
}

/** Fills in a JSON string, given with its quotes. They drop if it is one non-string variable. */
export function substituteInString(literal: string, variables: Variables): string {
  if (variables.size === 0) return literal;
  const value = variables.get(WHOLE_STRING.exec(literal)?.[1] ?? "");
  if (value !== undefined && isNonStringJson(value)) return value.replace(/[\r\n]/g, " ");
  return substitute(literal, variables, (text) => JSON.stringify(text).slice(1, -1));
}

function isNonStringJson(value: string): boolean {
  try {
    return typeof parseJson(value) !== "string";
  } catch {
    return false;
  }
}
