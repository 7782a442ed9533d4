import { invalid } from "../core/script-error";
import { readField, readIndex } from "../library";
import { compileRegex, matchesPattern } from "../library/patterns";
import { meter } from "../core/meter";
import type { Expression, ExpressionOf, TypeName } from "../syntax/tree";
import { asInt, isInstance, isPrimitive, typeOf, zeroOf } from "../values/casts";
import { ENTRY_COST, JavaMap } from "../values/objects";
import { applyUnary, BINARY_OPERATORS, concatenate } from "../values/operators";
import { Int, JavaArray } from "../values/value";
import { compileAssignment } from "./assignments";
import {
  compileCall,
  compileLambda,
  compileMethod,
  compileReference,
  compileStatic,
} from "./calls";
import { checkedType, type Code, type Scope } from "./scope";
import { binaryType, commonType, converted, unaryType } from "./typing";

/** The int constants that may be given to a narrower type without a cast. */
const SMALL_RANGES = new Map([
  ["byte", [-128, 127]],
  ["short", [-32768, 32767]],
  ["char", [0, 65535]],
]);

export function compileExpression(node: Expression, scope: Scope): Code {
  return scope.within(node.offset, () => compileNode(node, scope));
}

/** Compiles an expression whose value is assigned, or with `isExplicit` cast, to a `type`. */
export function compileAs(
  type: TypeName,
  node: Expression,
  scope: Scope,
  isExplicit: boolean = false,
): Code {
  if (node.kind === "conditional") {
    // Each branch goes straight to the type, so `def x = c ? 1 : 2.0` can hold the int.
    return scope.within(node.offset, () => {
      const branch = (each: Expression): Code => compileAs(type, each, scope, isExplicit);
      return choosing(
        compileAs("boolean", node.test, scope),
        branch(node.whenTrue),
        branch(node.whenFalse),
      );
    });
  }
  const [least, most] = SMALL_RANGES.get(type) ?? [];
  const constant = node.kind === "constant" && node.value instanceof Int ? node.value.value : NaN;
  const mayNarrow = isExplicit || (constant >= least && constant <= most);
  return converted(compileExpression(node, scope), type, node.offset, mayNarrow);
}

function choosing(test: Code, whenTrue: Code, whenFalse: Code): Code {
  return {
    type: whenTrue.type,
    run: (frame) => (test.run(frame) ? whenTrue : whenFalse).run(frame),
  };
}

function compileNode(node: Expression, scope: Scope): Code {
  const { offset } = node;
  switch (node.kind) {
    case "constant":
      return { type: typeOf(node.value), run: () => node.value };
    case "regex": {
      const pattern = compileRegex(node.source, node.flags, offset);
      return { type: "Pattern", run: () => pattern };
    }
    case "reference":
      return compileReference(node, scope);
    case "variable": {
      const { index, type } = scope.find(node.name, offset);
      return { type, run: (frame) => frame[index] };
    }
    case "list": {
      const items = node.items.map((item) => compileAs("def", item, scope).run);
      return {
        type: "ArrayList",
        run(frame) {
          meter.grow(items.length + 1);
          return items.map((item) => item(frame));
        },
      };
    }
    case "map":
      return compileMap(node, scope);
    case "array":
      return compileArray(node, scope);
    case "unary": {
      const { operator } = node;
      const { type, run } = compileExpression(node.operand, scope);
      const resultType = unaryType(operator, type, offset);
      return { type: resultType, run: (frame) => applyUnary(operator, run(frame)) };
    }
    case "binary":
      return compileBinary(node, scope);
    case "conditional":
      return compileConditional(node, scope);
    case "cast":
      return compileAs(checkedType(node.type), node.operand, scope, true);
    case "instanceof": {
      const { run } = compileExpression(node.operand, scope);
      const type = checkedType(node.type);
      return { type: "boolean", run: (frame) => isInstance(run(frame), type) };
    }
    case "field": {
      const { name, isNullSafe } = node;
      const { run } = compileExpression(node.target, scope);
      const read = readField(name);
      return {
        type: "def",
        run(frame) {
          const target = run(frame);
          meter.offset = offset;
          return target === null && isNullSafe ? null : read(target);
        },
      };
    }
    case "index": {
      const target = compileExpression(node.target, scope);
      const key = compileExpression(node.key, scope).run;
      const type = target.type.endsWith("[]") ? target.type.slice(0, -2) : "def";
      return { type, run: (frame) => readIndex(target.run(frame), key(frame)) };
    }
    case "assign":
      return compileAssignment(node, scope);
    case "method":
      return compileMethod(node, scope);
    case "call":
      return compileCall(node, scope);
    case "static":
      return compileStatic(node, scope);
    case "lambda":
      return compileLambda(node, scope);
  }
}

function compileBinary(node: ExpressionOf<"binary">, scope: Scope): Code {
  const { operator, offset } = node;
  if (operator === "&&" || operator === "||") {
    const left = compileAs("boolean", node.left, scope).run;
    const right = compileAs("boolean", node.right, scope).run;
    const decisive = operator === "||";
    return {
      type: "boolean",
      run: (frame) => (left(frame) === decisive ? decisive : right(frame)),
    };
  }
  const { type: leftType, run: left } = compileExpression(node.left, scope);
  const { type: rightType, run: right } = compileExpression(node.right, scope);
  if (operator.endsWith("~")) {
    const isWhole = operator === "==~";
    return { type: "boolean", run: (frame) => matchesPattern(left(frame), right(frame), isWhole) };
  }
  if (operator === "?:") {
    if (node.left.kind === "constant" || isPrimitive(leftType) || rightType === "null") {
      throw invalid("The operator [?:] can make no difference here", offset);
    }
    return { type: "def", run: (frame) => left(frame) ?? right(frame) };
  }
  const type = binaryType(operator, leftType, rightType, offset);
  const apply = type === "String" ? concatenate : BINARY_OPERATORS[operator];
  return { type, run: (frame) => apply(left(frame), right(frame)) };
}

export function compileTest(node: Expression, scope: Scope): Code["run"] {
  if (node.kind === "constant") throw invalid("A condition cannot be a constant", node.offset);
  return compileAs("boolean", node, scope).run;
}

function compileConditional(node: ExpressionOf<"conditional">, scope: Scope): Code {
  const test = compileAs("boolean", node.test, scope);
  const branches = [node.whenTrue, node.whenFalse].map((each) => compileExpression(each, scope));
  const [first, second] = branches.map((branch) => branch.type);
  const type = commonType(first, second, node.offset);
  const [whenTrue, whenFalse] = branches.map((branch) => converted(branch, type, node.offset));
  return choosing(test, whenTrue, whenFalse);
}

function compileMap(node: ExpressionOf<"map">, scope: Scope): Code {
  const entries = node.entries.map((pair) => pair.map((part) => compileAs("def", part, scope).run));
  return {
    type: "HashMap",
    run(frame) {
      meter.grow((entries.length + 1) * ENTRY_COST);
      const map = new JavaMap();
      for (const [key, value] of entries) map.put(key(frame), value(frame));
      return map;
    },
  };
}

function compileArray(node: ExpressionOf<"array">, scope: Scope): Code {
  const itemType = checkedType(node.itemType);
  const items = node.items.map((item) => compileAs(itemType, item, scope).run);
  const length = node.length && compileAs("int", node.length, scope).run;
  return {
    type: `${itemType}[]`,
    run(frame) {
      const count = length ? asInt(length(frame)) : items.length;
      if (count < 0) throw invalid(`An array cannot have the length [${count}]`);
      meter.grow(count + 1);
      const zero = zeroOf(itemType);
      const slots = length ? new Array(count).fill(zero) : items.map((item) => item(frame));
      return new JavaArray(itemType, slots);
    },
  };
}
