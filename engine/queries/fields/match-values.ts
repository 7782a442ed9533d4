import type { GeoPoint } from "../../geo";
import { printJson } from "../../json";
import { docValues } from "./doc-values";
import { onField } from "./lookup";
import type { Primitive } from "../primitives";
import { documentsWhere } from "../primitives/documents-where";
import type { FieldQuery, QueryContext } from "../query";

/** A date is epoch milliseconds. A whole number is a bigint only where a double cannot hold it. */
export type FieldValue = string | number | bigint | boolean | GeoPoint;

/** For a custom query: the documents with a value in its field that passes a test. */
export function matchValues(
  query: Pick<FieldQuery, "field" | "json">,
  context: QueryContext,
  accepts: (value: FieldValue) => boolean,
): Primitive {
  return onField(query.field, context, (field) => {
    const stored = docValues(field, context);
    return documentsWhere(printJson(query.json), (doc) =>
      stored.values(doc).some((value) => accepts(value)),
    );
  });
}
