import { conventions } from "../../runtime";
import { invalid } from "../core/script-error";
import { callMethod, findStatic, referenceTo } from "../library";
import { emit, EMITS } from "../library/emit";
import { FIELD_SHORTCUTS, fieldShortcut } from "../library/field-api";
import { findLineReader } from "../library/line-readers";
import { findDocumentFunction, findScoreFunction } from "../library/scoring";
import { findVectorFunction } from "../library/vectors";
import { meter } from "../core/meter";
import type { Expression, ExpressionOf } from "../syntax/tree";
import { convert } from "../values/casts";
import { Lambda, type Value } from "../values/value";
import { type Code, type Frame, RETURNED, type Scope } from "./scope";

function compileArguments(
  nodes: Expression[],
  scope: Scope,
  offset: number,
): (frame: Frame) => Value[] {
  const args = nodes.map((node) => scope.compiler.expression(node, scope).run);
  return (frame) => {
    const values = args.map((argument) => argument(frame));
    meter.offset = offset;
    meter.step();
    return values;
  };
}

export function compileMethod(node: ExpressionOf<"method">, scope: Scope): Code {
  const { type, run } = scope.compiler.expression(node.target, scope);
  if (type === "Object" && !["equals", "hashCode", "toString"].includes(node.name)) {
    throw invalid(`[Object] has no method [${node.name}]`, node.offset, "Declare it as `def`.");
  }
  const args = compileArguments(node.args, scope, node.offset);
  const call = callMethod(node.name, node.args.length);
  return {
    type: "def",
    run(frame) {
      const target = run(frame);
      return target === null && node.isNullSafe ? null : call(target, args(frame));
    },
  };
}

export function compileStatic(node: ExpressionOf<"static">, scope: Scope): Code {
  const [type, call] = findStatic(node.type, node.name, node.args?.length, node.offset);
  const args = compileArguments(node.args ?? [], scope, node.offset);
  return { type, run: (frame) => call(...args(frame)) };
}

/** A function of the script's own, or one that its context brings. */
export function compileCall(node: ExpressionOf<"call">, scope: Scope): Code {
  const signature = `${node.name}/${node.args.length}`;
  const own = scope.functions.get(signature);
  if (own) {
    const args = node.args.map(
      (each, at) => scope.compiler.as(own.parameters[at].type, each, scope).run,
    );
    return { type: own.returns, run: (frame) => own.call(args.map((each) => each(frame))) };
  }
  const { context } = scope;
  const { offset } = node;
  const isShortcut = FIELD_SHORTCUTS.includes(signature) && conventions().hasScriptFieldApi;
  const onDocument = isShortcut
    ? fieldShortcut
    : context === "score" && findDocumentFunction(signature);
  if (onDocument) {
    const { index } = scope.find("doc", offset);
    const args = compileArguments(node.args, scope, offset);
    return { type: "def", run: (frame) => onDocument(frame[index], ...args(frame)) };
  }
  const reader = EMITS[context] && findLineReader(node);
  if (reader) return { type: "def", run: () => reader };
  const types =
    node.name === "emit" && EMITS[context]?.find(({ length }) => length === node.args.length);
  if (types) {
    const args = node.args.map((each, at) => scope.compiler.as(types[at], each, scope).run);
    return {
      type: "void",
      run: (frame) =>
        emit(
          context,
          args.map((each) => each(frame)),
        ),
    };
  }
  const vector = findVectorFunction(signature, context === "score");
  if (vector) {
    const [query, field, ...rest] = node.args;
    const target: Expression = { kind: "variable", name: "doc", offset };
    const values: Expression = vector.takesName
      ? { kind: "index", target, key: field, offset }
      : field;
    const args = compileArguments([query, values, ...rest], scope, offset);
    return { type: vector.returns, run: (frame) => vector.call(...args(frame)) };
  }
  const call = scope.context === "score" ? findScoreFunction(signature) : undefined;
  if (!call) {
    const reason = `There is no function [${node.name}] that takes ${node.args.length} values`;
    throw invalid(reason, node.offset);
  }
  const args = compileArguments(node.args, scope, node.offset);
  return { type: "double", run: (frame) => call(...args(frame)) };
}

/** A lambda runs only during the call that it is given to, so it can share its maker's frame. */
export function compileLambda(node: ExpressionOf<"lambda">, scope: Scope): Code {
  Object.assign(scope, { firstWritable: scope.slotCount, returns: "def", isInLoop: false });
  const slots = node.parameters.map((parameter) => scope.declare(parameter, node.offset));
  const body = scope.compiler.block(node.body, scope, true).run;
  return {
    type: "def",
    run: (frame) =>
      new Lambda((...args) => {
        if (args.length !== slots.length) {
          throw invalid(`This lambda must have ${args.length} parameters`, node.offset);
        }
        slots.forEach(({ index, type }, at) => (frame[index] = convert(args[at], type)));
        return body(frame) === RETURNED ? frame[0] : null;
      }),
  };
}

/** What a reference names is known only once it is called, and so given its values. */
export function compileReference(node: ExpressionOf<"reference">, scope: Scope): Code {
  const { owner, name, offset } = node;
  if (node.isType) {
    const lambda = new Lambda(referenceTo(owner, name));
    return { type: "def", run: () => lambda };
  }
  if (owner !== "this") {
    const { index } = scope.find(owner, offset);
    return {
      type: "def",
      run: ({ [index]: target }) =>
        new Lambda((...args) => callMethod(name, args.length)(target, args)),
    };
  }
  const lambda = new Lambda((...args) => {
    const own = scope.functions.get(`${name}/${args.length}`);
    if (!own)
      throw invalid(`There is no function [${name}] that takes ${args.length} values`, offset);
    return own.call(args.map((each, at) => convert(each, own.parameters[at].type)));
  });
  return { type: "def", run: () => lambda };
}
