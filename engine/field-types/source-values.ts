import { illegalArgument } from "../errors";
import { doubleToString, isScalar, type Json, JsonNumber, type JsonScalar } from "../json";
import type { Field, FieldBase } from "../mapping/field";

/** How a field of single values is fetched: `fields` and `stored_fields` convert each alike, by default. */
export function fromScalars(
  base: FieldBase,
  fetch: (value: JsonScalar) => Json | undefined,
  store: (value: JsonScalar) => Json | undefined = fetch,
): Pick<Field, "fetcher" | "stored"> {
  return {
    fetcher(format) {
      refuseFormat(base, format);
      return eachScalar(fetch);
    },
    stored: (value) => (isScalar(value) ? store(value) : undefined),
  };
}

export function refuseFormat({ name, type }: FieldBase, format: string | undefined): void {
  if (format === undefined) return;
  throw illegalArgument(`[${name}] is a [${type}] field, which takes no [format]`);
}

export function eachScalar(
  convert: (value: JsonScalar) => unknown,
): (found: readonly Json[]) => unknown[] {
  return (found) =>
    found
      .flatMap(levelByLevel)
      .filter(isScalar)
      .map((value) => convert(value))
      .filter((value) => value !== undefined);
}

/** The real server flattens lists breadth first. */
export function levelByLevel(value: Json): Json[] {
  const queue = [value];
  for (const each of queue) if (Array.isArray(each)) for (const item of each) queue.push(item);
  return queue.filter((each) => !Array.isArray(each));
}

/** The real server has parsed the source by now, so `1.10` has become `1.1`. */
export function sourceText(value: JsonScalar): string {
  const isDecimal =
    value instanceof JsonNumber
      ? !value.isInteger
      : typeof value === "number" && !Number.isInteger(value);
  return isDecimal ? doubleToString(Number(String(value))) : String(value);
}
