import { Fault } from "../../errors";
import { ScriptError, invalid, nullPointer } from "../core/script-error";
import { caught, isExceptionType, Thrown } from "../library/exceptions";
import { meter } from "../core/meter";
import type { Expression, Statement, StatementOf } from "../syntax/tree";
import { asInstance, cannotConvert, convert, zeroOf } from "../values/casts";
import { className, itemsOf } from "../values/value";
import { compileAs, compileExpression, compileTest } from "./expressions";
import { type Action, type Code, RETURNED, type Scope } from "./scope";
import { converted } from "./typing";

const [WENT_ON, BROKE, CONTINUED] = [0, 1, 2];

/** Making an error costs as much as this many plain steps. */
const STEPS_TO_CATCH = 100;

const HAS_EFFECT = new Set<Expression["kind"]>(["assign", "method", "call", "static"]);

/** With `isLast`, the block ends its function, whose value an expression at its end then gives. */
export function compileBlock(nodes: readonly Statement[], scope: Scope, isLast = false): Action {
  return scope.within(nodes[0]?.offset ?? 0, () => {
    const nodesBefore = scope.nodeCount;
    const actions = nodes.map((node, at) =>
      compileStatement(node, scope, isLast && at === nodes.length - 1),
    );
    const exit = actions.findIndex((action) => action.alwaysLeaves);
    if (exit >= 0 && exit < nodes.length - 1) {
      throw invalid("This statement can never run", nodes[exit + 1].offset);
    }
    const steps = 1 + ((scope.nodeCount - nodesBefore) >> 2);
    return {
      alwaysLeaves: exit >= 0,
      run(frame) {
        meter.step(steps);
        for (let at = 0; at < actions.length; at++) {
          meter.offset = nodes[at].offset;
          const outcome = actions[at].run(frame);
          if (outcome !== WENT_ON) return outcome;
        }
        return WENT_ON;
      },
    };
  });
}

function compileStatement(node: Statement, scope: Scope, isLast: boolean): Action {
  switch (node.kind) {
    case "expression": {
      if (isLast && scope.returns !== "void") {
        const value = compileExpression(node.value, scope);
        return returning(converted(value, scope.returns, node.offset));
      }
      if (!HAS_EFFECT.has(node.value.kind)) {
        throw invalid("This is not a statement: its value is not used", node.offset);
      }
      const { run } = compileExpression(node.value, scope);
      return { run: (frame) => (run(frame), WENT_ON) };
    }
    case "return":
      return compileReturn(node.value, scope, node.offset);
    case "break":
    case "continue": {
      if (!scope.isInLoop) throw invalid(`[${node.kind}] must be in a loop`, node.offset);
      const outcome = node.kind === "break" ? BROKE : CONTINUED;
      return { run: () => outcome, alwaysLeaves: true };
    }
    case "throw": {
      const { run } = compileExpression(node.value, scope);
      return {
        alwaysLeaves: true,
        run(frame) {
          throw asInstance(run(frame), Thrown, "Exception").toError();
        },
      };
    }
    case "try":
      return compileTry(node, scope, isLast);
    case "declare":
      return compileDeclaration(node, scope);
    case "if":
      return compileIf(node, scope, isLast);
    case "loop":
      return scope.within(node.offset, () => compileLoop(node, scope));
    case "each":
      return scope.within(node.offset, () => compileEach(node, scope));
  }
}

function compileReturn(value: Expression | undefined, scope: Scope, offset: number): Action {
  if ((scope.returns === "void") !== (value === undefined)) {
    throw invalid(`[return] ${value ? "cannot have" : "needs"} a value here`, offset);
  }
  return returning(value && compileAs(scope.returns, value, scope));
}

function returning(code: Code | undefined): Action {
  return {
    alwaysLeaves: true,
    run(frame) {
      frame[0] = code ? code.run(frame) : null;
      return RETURNED;
    },
  };
}

function compileDeclaration(node: StatementOf<"declare">, scope: Scope): Action {
  const { type } = node;
  const zero = zeroOf(type);
  const variables = node.variables.map(({ name, value }) => ({
    initial: value && compileAs(type, value, scope).run,
    index: scope.declare({ name, type }, node.offset).index,
  }));
  return {
    run(frame) {
      for (const { index, initial } of variables) frame[index] = initial ? initial(frame) : zero;
      return WENT_ON;
    },
  };
}

function compileIf(node: StatementOf<"if">, scope: Scope, isLast: boolean): Action {
  if (node.whenTrue.length === 0 || node.whenFalse?.length === 0) {
    throw invalid("A branch of [if] cannot be empty", node.offset);
  }
  const test = compileTest(node.test, scope);
  const whenTrue = compileBlock(node.whenTrue, scope, isLast);
  const whenFalse = compileBlock(node.whenFalse ?? [], scope, isLast);
  return {
    alwaysLeaves: whenTrue.alwaysLeaves && whenFalse.alwaysLeaves,
    run: (frame) => (test(frame) ? whenTrue : whenFalse).run(frame),
  };
}

function compileTry(node: StatementOf<"try">, scope: Scope, isLast: boolean): Action {
  if (node.body.length === 0) throw invalid("[try] cannot be empty", node.offset);
  const body = compileBlock(node.body, scope, isLast);
  const handlers = node.handlers.map(({ variable, body: statements }) =>
    scope.within(node.offset, () => {
      if (!isExceptionType(variable.type))
        throw cannotConvert(variable.type, "Exception", node.offset);
      return {
        ...scope.declare(variable, node.offset),
        action: compileBlock(statements, scope, isLast),
      };
    }),
  );
  return {
    alwaysLeaves: body.alwaysLeaves && handlers.every(({ action }) => action.alwaysLeaves),
    run(frame) {
      const { stack } = meter;
      try {
        return body.run(frame);
      } catch (error) {
        const thrown = caught(error);
        const handler = thrown && handlers.find(({ type }) => thrown.classes.includes(type));
        if (!handler) throw error;
        meter.stack = stack;
        meter.step(STEPS_TO_CATCH);
        frame[handler.index] = thrown;
        return handler.action.run(frame);
      }
    },
  };
}

function compileLoopBody(node: StatementOf<"loop" | "each">, scope: Scope): Action["run"] {
  scope.isInLoop = true;
  const body = compileBlock(node.body, scope);
  if (body.alwaysLeaves && !canEnd(node.body, "continue")) {
    throw invalid("This loop can never repeat", node.offset);
  }
  return body.run;
}

/** Whether a loop's body has a `break` or a `continue` of its own. */
function canEnd(body: readonly Statement[], how: "break" | "continue"): boolean {
  return body.some((node) => {
    if (node.kind === "if") return canEnd([...node.whenTrue, ...(node.whenFalse ?? [])], how);
    if (node.kind !== "try") return node.kind === how;
    return canEnd(
      [node, ...node.handlers].flatMap((each) => each.body),
      how,
    );
  });
}

function compileLoop(node: StatementOf<"loop">, scope: Scope): Action {
  const nodesBefore = scope.nodeCount;
  const setup = node.setup && compileStatement(node.setup, scope, false).run;
  const isEndless = !node.test || (node.test.kind === "constant" && node.test.value === true);
  const test = node.test && !isEndless ? compileTest(node.test, scope) : undefined;
  if (isEndless && node.body.length === 0) throw invalid("This loop can never end", node.offset);
  const advance = node.advance && compileStatement(node.advance, scope, false).run;
  const steps = (scope.nodeCount - nodesBefore) >> 2;
  const body = compileLoopBody(node, scope);
  return {
    alwaysLeaves: isEndless && !canEnd(node.body, "break"),
    run(frame) {
      setup?.(frame);
      for (let isOwed = node.runsOnceFirst; isOwed || !test || test(frame); isOwed = false) {
        meter.loop(steps);
        const outcome = body(frame);
        if (outcome === RETURNED) return RETURNED;
        if (outcome === BROKE) break;
        advance?.(frame);
      }
      return WENT_ON;
    },
  };
}

function compileEach(node: StatementOf<"each">, scope: Scope): Action {
  if (node.body.length === 0) throw invalid("This loop does nothing", node.offset);
  const source = compileExpression(node.source, scope).run;
  const { index, type } = scope.declare(node.variable, node.offset);
  const body = compileLoopBody(node, scope);
  return {
    run(frame) {
      const collection = source(frame);
      if (collection === null) throw nullPointer("Cannot loop over null");
      const items = itemsOf(collection);
      if (!items) throw invalid(`Cannot loop over [${className(collection)}]`);
      const { length } = items;
      // Java's iterator looks for a change only when it is asked for another item.
      for (let at = 0; at !== items.length; at++) {
        if (items.length !== length) {
          throw new ScriptError(Fault.changedInLoop, "The list changed during a loop over it");
        }
        frame[index] = convert(items[at], type, true);
        const outcome = body(frame);
        if (outcome === RETURNED) return RETURNED;
        if (outcome === BROKE) break;
      }
      return WENT_ON;
    },
  };
}
