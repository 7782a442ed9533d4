import { badCast } from "../core/script-error";
import type { TypeName } from "../syntax/tree";
import { cannotConvert, convert, isPrimitive, UNBOXED, WIDTHS } from "../values/casts";
import type { Code } from "./scope";

// The checks that Painless makes before a script runs, for the types that can be known by then.

function isPlain(type: TypeName): boolean {
  return isPrimitive(type) || type === "String";
}

function canConvert(from: TypeName, to: TypeName, isExplicit: boolean): boolean {
  if (from === "null") return !isPrimitive(to);
  // Only a `def` boxes and unboxes.
  if ((isPrimitive(from) && UNBOXED.has(to)) || (UNBOXED.has(from) && isPrimitive(to)))
    return false;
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
function promoted(...types: TypeName[]): TypeName | undefined {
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
  const isShift = /^(<<|>>)/.test(operator);
  const isUnfit =
    (isShift || (isBitwise && type)) &&
    [left, right].some((each) => each === "float" || each === "double");
  if (isUnfit || (!type && isPlain(left) && isPlain(right))) {
    throw badCast(`Cannot apply [${operator}] to [${left}] and [${right}]`, offset);
  }
  if (isTest) return "boolean";
  return (isShift ? promoted(left) : type) ?? "def";
}

/** The type of `test ? a : b` where nothing says what it should be. */
export function commonType(first: TypeName, second: TypeName, offset: number): TypeName {
  if (first === second) return first;
  const types = [first, second];
  if (types.some(isPrimitive) && types.some((type) => type === "String" || type === "null")) {
    throw badCast(
      `Cannot choose between [${first}] and [${second}]`,
      offset,
      "Put `return` before it.",
    );
  }
  return promoted(first, second) ?? "def";
}

export function unaryType(operator: string, type: TypeName, offset: number): TypeName {
  if (operator === "!") return "boolean";
  return binaryType(operator === "~" ? "^" : "*", type, "int", offset);
}
