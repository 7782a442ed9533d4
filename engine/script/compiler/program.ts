import { invalid } from "../core/script-error";
import { meter } from "../core/meter";
import type { ScriptContext } from "../core/script";
import type { FunctionDeclaration, Program, TypeName, Variable } from "../syntax/tree";
import { zeroOf } from "../values/casts";
import type { Value } from "../values/value";
import { compileAs, compileExpression } from "./expressions";
import { checkedType, type Compiler, RETURNED, Scope, type UserFunction } from "./scope";
import { compileBlock } from "./statements";

const COMPILER: Compiler = { expression: compileExpression, as: compileAs, block: compileBlock };

export interface Signature {
  readonly returns: TypeName;
  readonly variables: readonly Variable[];
}

export interface CompiledProgram {
  /** The names of the context's variables that it reads. */
  readonly uses: ReadonlySet<string>;
  /** Takes a value for each of the signature's variables. */
  run(values: readonly Value[]): Value;
}

export function compileProgram(
  program: Program,
  context: ScriptContext,
  { returns, variables }: Signature,
): CompiledProgram {
  const functions = declareFunctions(program.functions, context);
  const scope = new Scope(COMPILER, context, functions, returns);
  const slots = variables.map((variable) => scope.declare(variable, 0));
  scope.firstWritable = scope.slotCount;
  const body = compileBlock(program.body, scope, true).run;
  const frame = new Array<Value>(scope.slotCount).fill(null);
  return {
    uses: new Set(variables.filter((_, at) => slots[at].isUsed).map(({ name }) => name)),
    run(values) {
      for (let at = 0; at < variables.length; at++) frame[at + 1] = values[at];
      return body(frame) === RETURNED ? frame[0] : zeroOf(returns);
    },
  };
}

/** All are named before any is compiled, so that they can call each other. */
function declareFunctions(
  declarations: readonly FunctionDeclaration[],
  context: ScriptContext,
): ReadonlyMap<string, UserFunction> {
  const functions = new Map<string, UserFunction>();
  declarations.forEach(({ name, parameters, returns, offset }, at) => {
    const signature = `${name}/${parameters.length}`;
    if (functions.has(signature))
      throw invalid(`The function [${name}] is already defined`, offset);
    functions.set(signature, { parameters, returns, call: (args) => bodies[at](args) });
  });
  const bodies = declarations.map((declaration) =>
    compileFunction(
      declaration,
      new Scope(COMPILER, context, functions, checkedType(declaration.returns)),
    ),
  );
  return functions;
}

function compileFunction(declaration: FunctionDeclaration, scope: Scope): UserFunction["call"] {
  const { name, offset, returns } = declaration;
  for (const parameter of declaration.parameters) scope.declare(parameter, offset);
  const body = compileBlock(declaration.body, scope, true);
  if (declaration.body.length === 0 || (returns !== "void" && !body.alwaysLeaves)) {
    throw invalid(`The function [${name}] can end without doing or returning anything`, offset);
  }
  return (args) => {
    const frame = [null, ...args];
    meter.descend(scope.deepest);
    const outcome = body.run(frame);
    meter.descend(-scope.deepest);
    return outcome === RETURNED ? frame[0] : null;
  };
}
