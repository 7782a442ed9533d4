export const MEGABYTE: number = 1024 * 1024;

/** A file, and what it decompresses to. */
export const MAX_FILE_BYTES: number = 2048 * MEGABYTE;
/** Real data shrinks ten or twenty times. Past `FREELY_INFLATED_BYTES`, this ratio is refused. */
export const MAX_COMPRESSION_RATIO: number = 200;
export const FREELY_INFLATED_BYTES: number = 64 * MEGABYTE;
/** One row of a table. A quotation mark that is open for longer counts as never closed. */
export const MAX_ROW_CHARACTERS: number = 16 * MEGABYTE;
/** One JSON value, such as a saved search response: a real server's largest body. */
export const MAX_VALUE_CHARACTERS: number = 100 * MEGABYTE;
/** As a real server's `index.mapping.total_fields.limit`. */
export const MAX_FIELDS: number = 1000;
/** All of a notebook's data, compressed, so that its file stays within the limit for a page. */
export const MAX_PACKED_CHARACTERS: number = 30 * MEGABYTE;
/** The same data, as the bulk requests that a tab has to hold. */
export const MAX_UNPACKED_BYTES: number = 512 * MEGABYTE;
/** More documents than this are better kept on the server. */
export const BROWSER_DOCUMENTS: number = 100_000;

export function inMegabytes(size: number): string {
  return `${(size / MEGABYTE).toLocaleString("en")} MB`;
}
