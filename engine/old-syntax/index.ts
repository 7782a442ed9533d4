export { holdsFilter, modernClause, type PlacedClause } from "./clause";
export type { AggregatableField } from "./facets";
export { modernMapping, withoutDocumentTypes } from "./mapping";
export { INLINE_IS_SOURCE, type Note, Notes, oldSyntaxWarning } from "./notes";
export { modernAddress, type TextRequest } from "./path";
export { modernSearchKeys, withFacets } from "./search-body";
