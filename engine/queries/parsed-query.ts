import { Fault, type Place } from "../errors";
import type { JsonObject } from "../json";
import type { ParameterTable, Values } from "../parameters";
import { checkInterrupt } from "../runtime";
import { checkTotalClauses } from "./clause-limit";
import { weighted } from "./combine";
import { placing, reportingAs } from "./failures";
import type { Primitive } from "./primitives";
import type { Query, QueryChild, QueryContext, QueryDefinition } from "./query";

/** What reading a clause's body yields. */
export interface ClauseBody {
  readonly values: Values<ParameterTable>;
  readonly field?: string;
  /** The object that holds the parameters, unless the shorthand was used. */
  readonly parameters?: JsonObject;
  /** The value under the field's key. */
  readonly fieldPlace?: Place;
}

export class ParsedQuery implements Query {
  readonly type: string;
  readonly values: Values<ParameterTable>;
  readonly written: readonly string[];
  readonly field: string | undefined;
  readonly name: string | undefined;
  readonly boost: number;

  constructor(
    private readonly definition: QueryDefinition,
    readonly json: JsonObject,
    private readonly body: ClauseBody,
    readonly children: readonly QueryChild[],
    private readonly isRoot: boolean,
  ) {
    const { field, _name: name, boost } = body.values;
    this.type = definition.name;
    this.values = body.values;
    this.written = [...(body.parameters?.keys() ?? [])];
    this.field = body.field ?? (typeof field === "string" ? field : undefined);
    this.name = typeof name === "string" ? name : undefined;
    this.boost = typeof boost === "number" ? boost : 1;
  }

  get isWidenedForInnerHits(): boolean {
    const isInside = this.children.some(({ query }) => query.isWidenedForInnerHits);
    return this.definition.isWidenedForInnerHits ?? isInside;
  }

  placeOf(parameter?: string): Place {
    const { parameters, fieldPlace } = this.body;
    if (parameter !== undefined && parameters?.has(parameter)) {
      return { object: parameters, key: parameter, part: "value" };
    }
    return fieldPlace ?? { object: this.json, key: this.type };
  }

  bind(context: QueryContext): Primitive {
    checkInterrupt();
    const place = this.placeOf();
    const bind = (): Primitive => this.definition.bind(this, context);
    const bound = context.keepsFaults
      ? placing(place, bind)
      : reportingAs(Fault.unfitQuery, place, bind);
    if (this.isRoot) placing(place, () => checkTotalClauses(bound));
    const primitive = weighted(bound, this.boost);
    if (this.name !== undefined) context.namedQueries.set(this.name, primitive);
    return primitive;
  }

  childContext(context: QueryContext): QueryContext {
    return this.definition.childContext?.(this, context) ?? context;
  }
}
