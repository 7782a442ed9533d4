import { badCast } from "../fault";
import type { TypeName } from "../syntax/tree";
import { cannotConvert, convert, isPrimitive, WIDTHS } from "../values/casts";
import type { Code } from "./scope";

// The checks that Painless makes before a script runs, for the types that can be known by then.

function isPlain(type: TypeName): boolean {
  return isPrimitive(type) || type === "String";
}

function canConvert(from: TypeName, to: TypeName, isExplicit: boolean): boolean {
  if (from === "null") return !isPrimitive(to);
  const [fromWidth, toWidth] = [WIDTHS.get(from), WIDTHS.get(to)];
  if (fromWidth !== undefined && toWidth !== undefined) return isExplicit || fromWidth < toWidth;
  if (!isPlain(from) || !isPlain(to)) return true;
  return isExplicit && [from, to].sort().join() === "String,char";
}

/** `code`, giving its value as a `type`. */
export function converted(code: Code, type: TypeName, offset: number, isExplicit = false): Code {
  const { run } = code;
  if (code.type === type || type === "def") return { type, run };
  if (!canConvert(code.type, type, isExplicit)) throw cannotConvert(code.type, type, offset);
  const mayNarrow = isExplicit || (WIDTHS.has(code.type) && WIDTHS.has(type));
  return { type, run: (frame) => convert(run(frame), type, mayNarrow) };
}

/** The type in which Java does arithmetic on numbers of these types. */
export function promoted(...types: TypeName[]): TypeName | undefined {
  if (!types.every((type) => WIDTHS.has(type))) return undefined;
  return ["double", "float", "long"].find((wide) => types.includes(wide)) ?? "int";
}

export function binaryType(
  operator: string,
  left: TypeName,
  right: TypeName,
  offset: number,
): TypeName {
  if (operator === "+" && (left === "String" || right === "String")) return "String";
  const isEquality = /^[=!]=/.test(operator);
  const isTest = isEquality || /^[<>]=?$/.test(operator);
  if (isEquality && !(isPrimitive(left) && isPrimitive(right))) return "boolean";
  const isBitwise = /^([&|^]|<<|>>>?)$/.test(operator);
  if (left === "boolean" && right === "boolean" && (isEquality || /^[&|^]$/.test(operator))) {
    return "boolean";
  }
  const type = promoted(left, right);
  const fits = type
    ? !isBitwise || type === "int" || type === "long"
    : !isPlain(left) || !isPlain(right);
  if (!fits) throw badCast(`Cannot apply [${operator}] to [${left}] and [${right}]`, offset);
  if (isTest) return "boolean";
  return (type && /^[<>]/.test(operator) ? promoted(left) : type) ?? "def";
}
