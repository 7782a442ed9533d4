import { invalid } from "../core/script-error";
import { readField, readIndex, writeField, writeIndex } from "../library";
import { meter } from "../core/meter";
import type { Expression, ExpressionOf, TypeName } from "../syntax/tree";
import { convert, typeOf } from "../values/casts";
import { BINARY_OPERATORS, concatenate } from "../values/operators";
import { isNumeric, type Value } from "../values/value";
import type { Code, Frame, Scope } from "./scope";
import { binaryType } from "./typing";

/** Somewhere to assign to: a key of an owner, each worked out once. */
interface Target {
  readonly type: TypeName;
  owner(frame: Frame): Value;
  key(frame: Frame): Value;
  read(owner: Value, key: Value): Value;
  write(owner: Value, key: Value, value: Value): void;
}

function compileTarget(node: Expression, scope: Scope): Target {
  if (node.kind === "variable") {
    const { index, type } = scope.find(node.name, node.offset);
    if (index < scope.firstWritable) {
      throw invalid(`The variable [${node.name}] cannot be changed here`, node.offset);
    }
    return {
      type,
      owner: (frame) => frame,
      key: () => null,
      read: (frame) => (frame as Frame)[index],
      write: (frame, _key, value) => void ((frame as Frame)[index] = value),
    };
  }
  if (node.kind === "index") {
    const owner = scope.compiler.expression(node.target, scope);
    const type = owner.type.endsWith("[]") ? owner.type.slice(0, -2) : "def";
    const key = scope.compiler.expression(node.key, scope).run;
    return { type, owner: owner.run, key, read: readIndex, write: writeIndex };
  }
  if (node.kind !== "field" || node.isNullSafe) {
    throw invalid("Only a variable, a field or an item can be assigned to", node.offset);
  }
  return {
    type: "def",
    owner: scope.compiler.expression(node.target, scope).run,
    key: () => null,
    read: readField(node.name),
    write: (owner, _key, value) => writeField(owner, node.name, value),
  };
}

export function compileAssignment(node: ExpressionOf<"assign">, scope: Scope): Code {
  const { operator, offset, yieldsOld } = node;
  const target = compileTarget(node.target, scope);
  const { type } = target;
  const operand =
    operator || (type === "def" && node.target.kind !== "variable")
      ? scope.compiler.expression(node.value, scope)
      : scope.compiler.as(type, node.value, scope);
  const isText = operator && binaryType(operator, type, operand.type, offset) === "String";
  const apply = isText ? concatenate : BINARY_OPERATORS[operator];
  return {
    type,
    run(frame) {
      const [owner, key] = [target.owner(frame), target.key(frame)];
      meter.offset = offset;
      const old = operator ? target.read(owner, key) : null;
      let value = operand.run(frame);
      if (operator) {
        // `x += y` keeps the type of x, which for a `def` is that of the number it holds.
        const keptType = type === "def" && !isText && isNumeric(old) ? typeOf(old) : type;
        value = convert(apply(isText ? convert(old, "String") : old, value), keptType, true);
      }
      target.write(owner, key, value);
      return yieldsOld ? old : value;
    },
  };
}
