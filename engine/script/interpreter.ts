import { badRequest, EngineError, Fault } from "../errors";
import { type Json, JsonObject } from "../json";
import { type CompiledProgram, compileProgram, type Signature } from "./compiler/program";
import { ScriptError } from "./core/script-error";
import { DocLookup, Interval, ParamsMap } from "./library/documents";
import { collectEmitted, EMITS } from "./library/emit";
import { Explanation } from "./library/debugging";
import { Token } from "./library/tokens";
import { meter } from "./core/meter";
import type {
  CompiledScript,
  ScriptContext,
  ScriptInput,
  ScriptSpec,
  ScriptState,
} from "./core/script";
import { parseProgram } from "./syntax/parser";
import { asBoolean, asDouble } from "./values/casts";
import { JavaMap, textOf } from "./values/objects";
import { fromJson, mapFromJson, toJson, Unprintable } from "./values/json-values";
import { JavaArray, type Value } from "./values/value";

const PARAMS = { name: "params", type: "Map" };
const CTX = { name: "ctx", type: "Map" };
const DOC = { name: "doc", type: "Map" };
const SCORE = { name: "_score", type: "double" };
const VALUE = { name: "_value", type: "def" };

const STATE = { name: "state", type: "Map" };

const EMITTING: Signature = { returns: "void", variables: [PARAMS, DOC] };

const SIGNATURES: Partial<Record<ScriptContext, Signature>> = {
  filter: { returns: "boolean", variables: [PARAMS, DOC] },
  score: {
    returns: "double",
    variables: [PARAMS, DOC, SCORE, { name: "explanation", type: "def" }],
  },
  terms_set: { returns: "Number", variables: [PARAMS, DOC] },
  field: { returns: "def", variables: [PARAMS, DOC] },
  number_sort: { returns: "double", variables: [PARAMS, DOC, SCORE] },
  string_sort: { returns: "String", variables: [PARAMS, DOC, SCORE] },
  aggregation: { returns: "def", variables: [PARAMS, DOC, SCORE, VALUE] },
  interval: { returns: "boolean", variables: [PARAMS, { name: "interval", type: "def" }] },
  painless_test: { returns: "def", variables: [PARAMS] },
  heuristic: { returns: "double", variables: [PARAMS] },
  metric_init: { returns: "void", variables: [PARAMS, STATE] },
  metric_map: { returns: "void", variables: [PARAMS, STATE, DOC, SCORE] },
  metric_combine: { returns: "def", variables: [PARAMS, STATE] },
  metric_reduce: { returns: "def", variables: [PARAMS, { name: "states", type: "List" }] },
  bucket_script: { returns: "Number", variables: [PARAMS] },
  bucket_selector: { returns: "boolean", variables: [PARAMS] },
  moving_fn: { returns: "double", variables: [PARAMS, { name: "values", type: "double[]" }] },
  analysis: { returns: "boolean", variables: [{ name: "token", type: "def" }] },
  update: { returns: "void", variables: [PARAMS, CTX] },
  ingest: { returns: "void", variables: [PARAMS, CTX] },
  ingest_condition: { returns: "boolean", variables: [PARAMS, CTX] },
};

/** How much of the source an error quotes on each side of its place. */
const EXCERPT = 25;

export class PainlessScript implements CompiledScript {
  readonly usesScore: boolean;
  private readonly program: CompiledProgram;
  private readonly doc: DocLookup = new DocLookup();
  private params?: JavaMap;

  constructor(
    private readonly source: string,
    private readonly context: ScriptContext,
    private readonly spec: ScriptSpec,
  ) {
    meter.reset();
    try {
      this.program = compileProgram(parseProgram(source), context, SIGNATURES[context] ?? EMITTING);
    } catch (error) {
      throw this.explain(error, "does not compile");
    }
    this.usesScore = this.program.uses.has("_score");
  }

  run(input: ScriptInput): Json {
    if (EMITS[this.context]) return collectEmitted(() => this.execute(input, () => null));
    if (this.context === "painless_test") return this.execute(input, (value) => textOf(value));
    // A list is a script field's several values, but an array is one value.
    return this.execute(input, (value) =>
      toJson(this.context === "field" && value instanceof JavaArray ? [value] : value),
    );
  }

  runAsNumber(input: ScriptInput): number {
    return this.execute(input, asDouble);
  }

  runAsBoolean(input: ScriptInput): boolean {
    return this.execute(input, asBoolean);
  }

  private execute<Result>(input: ScriptInput, finish: (value: Value) => Result): Result {
    meter.reset();
    try {
      if (input.buckets) return finish(this.overBuckets(input.buckets));
      const params = (this.params ??= this.newParams());
      if (input.ctx) return finish(this.update(params, input.ctx));
      if (input.token) return finish(this.program.run([new Token(input.token)]));
      if (input.interval) return finish(this.program.run([params, new Interval(input.interval)]));
      this.doc.moveTo(input);
      if (input.state) return finish(this.onState(params, input.state, input.score));
      for (const name in input.longs) params.put(name, BigInt(input.longs[name]));
      const value = input.describe
        ? new Explanation(input.describe)
        : fromJson(input.value ?? null);
      return finish(this.program.run([params, this.doc, input.score ?? 0, value]));
    } catch (error) {
      throw error instanceof Unprintable ? error : this.explain(error, "failed");
    } finally {
      // What one run adds to `params` must not pile up over many documents.
      if (meter.hasChanged) this.params = undefined;
    }
  }

  private newParams(): JavaMap {
    const seesSource = !/^(filter|update|ingest)/.test(this.context);
    return mapFromJson(this.spec.params, seesSource ? new ParamsMap(this.doc) : new JavaMap());
  }

  /** The limit on items holds for a state as a whole, which outlives each run. */
  private onState(params: JavaMap, state: ScriptState, score: number = 0): Value {
    meter.grow(state.items);
    const held = (state.value ??= new JavaMap()) as Value;
    const result = this.program.run([params, held, this.doc, score]);
    state.items += meter.stored;
    if (this.context === "metric_combine") state.value = result;
    return result;
  }

  private overBuckets({ variables = new Map(), window = [] }: ScriptInput["buckets"] & {}): Value {
    const params = mapFromJson(this.spec.params, new JavaMap());
    for (const [name, value] of variables) params.put(name, value ?? null);
    return this.program.run([params, new JavaArray("double", [...window])]);
  }

  private update(params: JavaMap, ctx: JsonObject): Value {
    const working = fromJson(ctx, true);
    const result = this.program.run([params, working]);
    if (this.context === "ingest_condition") return result;
    const changed = toJson(working) as JsonObject;
    ctx.clear();
    for (const [key, value] of changed) ctx.set(key, value);
    return null;
  }

  private explain(error: unknown, outcome: string): unknown {
    const { source, spec } = this;
    if (error instanceof EngineError) {
      if (error.status === 501) return error.at(spec.place);
      return this.explain(
        new ScriptError(error.fault, error.message, undefined, error.details.hint),
        outcome,
      );
    }
    if (!(error instanceof ScriptError)) return error;
    const offset = error.offset ?? meter.offset;
    const start = Math.max(0, offset - EXCERPT);
    const end = Math.min(source.length, offset + EXCERPT);
    return badRequest(Fault.scriptFailed, `The script ${outcome}. ${error.message}`, {
      place: spec.place,
      hint: error.hint,
      cause: badRequest(error.fault, error.message),
      members: {
        script_stack: [source.slice(start, end), `${" ".repeat(offset - start)}^---- HERE`],
        script: spec.id ?? source,
        lang: "painless",
        position: { offset, start, end },
      },
    });
  }
}
