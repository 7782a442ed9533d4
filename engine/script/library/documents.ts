import { Fault, unsupported } from "../../errors";
import { arcDistance, type GeoPoint, planeDistance } from "../../geo";
import { doubleToString, type Json, jsonDouble, JsonObject } from "../../json";
import { conventions } from "../../runtime";
import { ScriptError, invalid } from "../core/script-error";
import type { ScriptField, ScriptInput } from "../core/script";
import { asDouble, asInt, asString } from "../values/casts";
import { JavaMap } from "../values/objects";
import { fromJson } from "../values/json-values";
import { Instance, Int, JavaArray, type Value } from "../values/value";
import { bigInteger } from "./big-numbers";
import { DateTime } from "./date-time";
import { inBounds, type Methods, newList } from "./members";
import { DocVector } from "./vectors";

const VALUES = ["ScriptDocValues", "List", "Collection", "Iterable"];
const POINTS = ["GeoPoints", ...VALUES];
const POINT = ["GeoPoint"];

const INTERVAL = ["Interval"];

/** What the filter of an `intervals` rule is asked about. */
export class Interval extends Instance {
  readonly classes: readonly string[] = INTERVAL;

  constructor(readonly extent: NonNullable<ScriptInput["interval"]>) {
    super();
  }
}

export class Point extends Instance implements GeoPoint {
  readonly classes: readonly string[] = POINT;

  constructor(
    readonly lat: number,
    readonly lon: number,
  ) {
    super();
  }

  override text(): string {
    return `${doubleToString(this.lat)}, ${doubleToString(this.lon)}`;
  }

  override toJson(): Json {
    return JsonObject.of({ lat: jsonDouble(this.lat), lon: jsonDouble(this.lon) });
  }
}

function readValues(field: ScriptField, doc: number): readonly Value[] {
  switch (field.type) {
    case "long":
      if (!field.isUnsigned || !conventions().readsUnsignedAsBig)
        return field.values(doc).map(BigInt);
      return field.values(doc).map((value) => bigInteger(BigInt(value)));
    case "date":
      return field.values(doc).map((millis) => DateTime.ofField(millis));
    case "geo_point":
      return field.values(doc).map(({ lat, lon }) => new Point(lat, lon));
    default:
      return field.values(doc);
  }
}

/** `doc['name']`. */
export class DocValues extends Instance {
  readonly classes: readonly string[];

  constructor(
    private readonly name: string,
    type: ScriptField["type"],
    readonly values: readonly Value[],
  ) {
    super();
    this.classes = type === "geo_point" ? POINTS : VALUES;
  }

  override items(): readonly Value[] {
    return this.values;
  }

  get(index: number): Value {
    if (this.values.length > 0) return this.values[inBounds(index, this.values.length - 1)];
    const hint = `Check first, with \`doc['${this.name}'].size() == 0\`.`;
    const reason = `A document has no value in [${this.name}]`;
    throw new ScriptError(Fault.badState, reason, undefined, hint);
  }
}

/** `doc`, which moves from document to document. */
export class DocLookup extends Instance {
  readonly classes: readonly string[] = ["DocLookup"];
  input: ScriptInput = {};
  private readonly fields: Map<string, ScriptField | undefined> = new Map();
  private parsedSource?: Value;

  moveTo(input: ScriptInput): void {
    if (input.documents !== this.input.documents) this.fields.clear();
    this.input = input;
    this.parsedSource = undefined;
  }

  field(name: string): ScriptField | undefined {
    const known = this.fields.get(name);
    if (known) return known;
    const field = this.input.documents?.field(name);
    if (field) this.fields.set(name, field);
    return field;
  }

  has(name: string): boolean {
    return (this.input.documents?.vectors?.(name) ?? this.field(name)) !== undefined;
  }

  get(name: string): Value {
    const vectors = this.fields.has(name) ? undefined : this.input.documents?.vectors?.(name);
    if (vectors) return new DocVector(name, vectors, this.input.doc ?? 0, this.input.measured);
    const field = this.field(name);
    if (field) return new DocValues(name, field.type, readValues(field, this.input.doc ?? 0));
    const hint = `Check first, with \`doc.containsKey('${name}')\`.`;
    throw invalid(`There is no field [${name}] in the mapping`, undefined, hint);
  }

  source(): Value {
    const { documents, doc = 0 } = this.input;
    return (this.parsedSource ??= fromJson(documents?.source(doc) ?? new JsonObject()));
  }
}

/** `params`, where it also leads to the document. */
export class ParamsMap extends JavaMap {
  constructor(private readonly doc: DocLookup) {
    super();
  }

  override has(key: Value): boolean {
    return key === "_source" || key === "doc" || key === "_doc" || super.has(key);
  }

  override get(key: Value): Value {
    if (key === "_source") return this.doc.source();
    if (key === "_fields") throw unsupported("[params._fields] in a script");
    return key === "doc" || key === "_doc" ? this.doc : super.get(key);
  }
}

function distanceMethods(name: string, measure: typeof arcDistance): Methods<DocValues> {
  const distance = (self: DocValues, lat: Value, lon: Value): number => {
    const point = self.get(0) as Point;
    return measure(point.lat, point.lon, asDouble(lat), asDouble(lon));
  };
  return {
    [`${name}/2`]: distance,
    [`${name}WithDefault/3`]: (self, lat, lon, fallback) =>
      self.values.length > 0 ? distance(self, lat, lon) : asDouble(fallback),
  };
}

function coordinates(self: DocValues, axis: "lat" | "lon"): JavaArray {
  return new JavaArray("double", newList(self.values.map((point) => (point as Point)[axis])));
}

export const DOCUMENT_METHODS: Record<string, Methods<never>> = {
  DocLookup: {
    "get/1": (self, name) => self.get(asString(name)),
    "containsKey/1": (self, name) => self.has(asString(name)),
  } satisfies Methods<DocLookup>,
  ScriptDocValues: {
    "getValue/0": (self) => self.get(0),
    "get/1": (self, index) => self.get(asInt(index)),
  } satisfies Methods<DocValues>,
  GeoPoints: {
    "getLat/0": (self) => (self.get(0) as Point).lat,
    "getLon/0": (self) => (self.get(0) as Point).lon,
    "getLats/0": (self) => coordinates(self, "lat"),
    "getLons/0": (self) => coordinates(self, "lon"),
    ...distanceMethods("arcDistance", arcDistance),
    ...distanceMethods("planeDistance", planeDistance),
  } satisfies Methods<DocValues>,
  Interval: {
    "getStart/0": (self) => new Int(self.extent.start),
    "getEnd/0": (self) => new Int(self.extent.end),
    "getGaps/0": (self) => new Int(self.extent.gaps),
  } satisfies Methods<Interval>,
  GeoPoint: {
    "getLat/0": (self) => self.lat,
    "getLon/0": (self) => self.lon,
  } satisfies Methods<Point>,
};
