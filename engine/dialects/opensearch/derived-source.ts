// With `index.derived_source.enabled`, a reader sees `_source` as it is rebuilt from the index.
import { unsupported } from "../../errors";
import { parseGeoPoint } from "../../geo";
import { jsonDouble, jsonFloat, type JsonObject, parseJson, printJson } from "../../json";
import { isTokenized } from "../../mapping/field";
import { mappingError } from "../../mapping/field-type";
import type { IndexMapping } from "../../mapping/index-mapping";
import { mapDocument } from "../../mapping/map-document";
import type { FieldNode, MappingNode } from "../../mapping/nodes";
import { valuesAtPath } from "../../mapping/source-filter";
import { Shard } from "../../store";

const DERIVABLE =
  /^(boolean|byte|short|integer|(unsigned_)?long|double|(half_|scaled_)?float|date(_nanos)?|geo_point|ip|(constant_)?keyword|text|wildcard)$/;

function obstacleIn(node: MappingNode): string | undefined {
  if (node.kind === "alias") return "is an alias";
  if (node.kind === "object") {
    return node.isNested || node.options.enabled === false ? "is nested or disabled" : undefined;
  }
  const { field } = node.mapper;
  if (field.type === "knn_vector") throw unsupported("a derived source with vectors");
  if (!DERIVABLE.test(field.type)) return `is a [${field.type}] field`;
  if (node.copyTo.length > 0) return "has a [copy_to]";
  if (node.parameters.has("ignore_above") || node.parameters.has("normalizer")) {
    return "has an [ignore_above] or a [normalizer]";
  }
  if (field.docValues || isTokenized(field)) return undefined;
  return field.isStored ? undefined : "is neither stored nor has doc values";
}

export function check({ tree }: IndexMapping): void {
  const visit = (node: MappingNode): void => {
    const obstacle = obstacleIn(node);
    if (obstacle) throw mappingError(`The source cannot be derived, as [${node.name}] ${obstacle}`);
    if (node.kind === "object") node.children.forEach(visit);
  };
  tree.root.children.forEach(visit);
}

export function rebuild(stored: string, mapping: IndexMapping): string {
  const source = parseJson(stored) as JsonObject;
  const store = new Shard();
  const { drafts } = mapDocument(source, { id: "" }, mapping);
  store.put({ id: "", version: 1, seqNo: 0, source: "" }, drafts);

  const valuesOf = ({ mapper: { field } }: FieldNode): unknown[] => {
    const { docValues, name } = field;
    if (field.isConstant) return field.fetcher(undefined)([]);
    // The store keeps a repeated boolean once, and a real one each time.
    const isBoolean = field.type === "boolean";
    if (!docValues || isTokenized(field) || isBoolean) {
      const written = valuesAtPath(source, name).map((value) => value ?? field.nullValue ?? null);
      const kept = written.flatMap((value) => (value === null ? [] : (field.stored(value) ?? [])));
      return isBoolean && docValues ? kept.sort() : kept;
    }
    const own = docValues.finer?.docValues ?? docValues;
    const format = own.format({ now: 0 });
    return own.of({ index: { name: mapping.context.indexName }, store }, 0).map((key) => {
      if (field.hasCoordinates) {
        const { lat, lon } = parseGeoPoint(String(key));
        return { lat: jsonDouble(lat), lon: jsonDouble(lon) };
      }
      if (own.order?.name === "float32") return jsonFloat(Number(key));
      return format.json(key, own.order?.isWhole === false);
    });
  };
  const rebuilt = (node: MappingNode): unknown => {
    if (node.kind === "object") {
      return new Map(Array.from(node.children, ([key, child]) => [key, rebuilt(child)]));
    }
    const values = valuesOf(node as FieldNode);
    return values.length > 1 ? values : values[0];
  };
  return printJson(rebuilt(mapping.tree.root));
}
