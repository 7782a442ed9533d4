import { type Json, JsonObject } from "../../json";
import { objectIn } from "./stored";
import { conventions } from "../../runtime";

/** As composable templates merge: objects gain fields, and a later field replaces an earlier one. */
export function composeMappings(earlier: JsonObject, later: JsonObject): JsonObject {
  const merged = new JsonObject(earlier);
  for (const [key, value] of later) {
    const known = earlier.get(key);
    if (key === "properties" && value instanceof JsonObject) {
      merged.set(key, composeFields(objectIn(earlier, key) ?? new JsonObject(), value));
    } else if (key === "dynamic_templates" && Array.isArray(known) && Array.isArray(value)) {
      merged.set(key, [
        ...new Map([...known, ...value].map((each) => [nameOf(each), each])).values(),
      ]);
    } else
      merged.set(
        key,
        key === "_meta" || key === "runtime"
          ? overlay(known, value, key === "_meta" ? Infinity : 1)
          : value,
      );
  }
  return merged;
}

/** As legacy templates merge: key by key, and the later dynamic templates are tried first. */
export function overlayMappings(earlier: JsonObject, later: JsonObject): JsonObject {
  if (!conventions().mergesLegacyDeeply) return overlay(earlier, later, 2) as JsonObject;
  const merged = overlay(earlier, later, Infinity) as JsonObject;
  const [last, first] = [earlier.get("dynamic_templates"), later.get("dynamic_templates")];
  if (!Array.isArray(first) || !Array.isArray(last)) return merged;
  const taken = new Set(first.map(nameOf));
  return merged.set("dynamic_templates", [
    ...first,
    ...last.filter((each) => !taken.has(nameOf(each))),
  ]);
}

function composeFields(earlier: JsonObject, later: JsonObject): JsonObject {
  const merged = new JsonObject(earlier);
  for (const [path, given] of later) {
    const dot = path.indexOf(".");
    const isKnownObject = dot > 0 && !merged.has(path) && isObject(merged.get(path.slice(0, dot)));
    const name = isKnownObject ? path.slice(0, dot) : path;
    const field = isKnownObject
      ? JsonObject.of({ properties: new JsonObject([[path.slice(dot + 1), given]]) })
      : given;
    const known = merged.get(name) ?? takeDotted(merged, name);
    merged.set(name, isObject(known) && isObject(field) ? composeMappings(known, field) : field);
  }
  return merged;
}

/** Takes fields such as `a.b` out, as the object `a` that they stand for. */
function takeDotted(fields: JsonObject, name: string): JsonObject | undefined {
  const inner = [...fields].filter(([path]) => path.startsWith(`${name}.`));
  if (inner.length === 0) return undefined;
  for (const [path] of inner) fields.delete(path);
  const properties = new JsonObject(
    inner.map(([path, field]) => [path.slice(name.length + 1), field]),
  );
  return JsonObject.of({ properties });
}

function isObject(field: Json | undefined): field is JsonObject {
  return (
    field instanceof JsonObject &&
    ["object", "nested"].includes(String(field.get("type") ?? "object"))
  );
}

function nameOf(template: Json): unknown {
  return template instanceof JsonObject ? template.keys().next().value : template;
}

function overlay(earlier: Json | undefined, later: Json, levels: number): Json {
  if (!(earlier instanceof JsonObject && later instanceof JsonObject)) return later;
  const merged = new JsonObject(earlier);
  for (const [key, value] of later)
    merged.set(key, levels > 1 ? overlay(earlier.get(key), value, levels - 1) : value);
  return merged;
}
