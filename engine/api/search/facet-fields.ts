import type { CatalogView } from "../../indices/contracts";
import { isTokenized } from "../../mapping/field";
import type { AggregatableField } from "../../old-syntax";

/** For an old facet on a text field that cannot be aggregated, its `.keyword`. */
export function facetFields(catalog: CatalogView, indices: string | undefined): AggregatableField {
  return (name) => {
    const twin = `${name}.keyword`;
    const needsTwin = catalog.resolve(indices, { ignoreUnavailable: true }).some(({ index }) => {
      const field = index.mapping.field(name);
      return isTokenized(field) && !field.docValues && index.mapping.field(twin);
    });
    return needsTwin ? twin : undefined;
  };
}
