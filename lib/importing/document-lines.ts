const LEADING_ID = /^\{"_id":("(?:[^"\\]|\\.)*"),?/;

export interface DocumentText {
  readonly id?: string;
  /** JSON, on one line. */
  readonly source: string;
}

export function bulkBody(documents: readonly DocumentText[]): string {
  return documents
    .map(({ id, source }) => `${JSON.stringify({ index: { _id: id } })}\n${source}\n`)
    .join("");
}

/** A document's id, if it has one, becomes its first member. */
export function toJsonLine({ id, source }: DocumentText): string {
  if (id === undefined) return source;
  return `{"_id":${JSON.stringify(id)}${source === "{}" ? "" : ","}${source.slice(1)}`;
}

export function fromJsonLine(line: string): DocumentText {
  const found = LEADING_ID.exec(line);
  return found
    ? { id: JSON.parse(found[1]), source: `{${line.slice(found[0].length)}` }
    : { source: line };
}
