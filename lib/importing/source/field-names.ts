/** A server keeps these for itself, and refuses a document that has one. */
const RESERVED =
  /^_(?:id|index|source|routing|version|seq_no|primary_term|field_names|ignored|nested_path|doc_count|data_stream_timestamp)$/;
const DOTTED_PATH = /^[^.\s]+(?:\.[^.\s]+)+$/;

/** Whether a mapping can hold this path. */
export function isMappable(path: string): boolean {
  return path
    .split(".")
    .every((part, at) => part.trim() !== "" && (at > 0 || !RESERVED.test(part)));
}

/** The paths of the objects that hold a field, outermost first. */
export function parentsOf(path: string): string[] {
  return Array.from(path.matchAll(/\./g), ({ index }) => path.slice(0, index));
}

export function tidyHeading(heading: string): string {
  return heading
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();
}

/** A distinct, usable field name for each heading. A dot stays only where it can mean nesting. */
export function fieldNames(headings: readonly string[]): string[] {
  const given = new Set(headings);
  const taken = new Set<string>();
  return headings.map((heading, at) => {
    const isPath =
      DOTTED_PATH.test(heading) && !parentsOf(heading).some((parent) => given.has(parent));
    let base = (isPath ? heading : heading.replaceAll(".", "_")) || `column_${at + 1}`;
    if (base !== "_id" && !isMappable(base)) base = base.slice(1);
    let name = base;
    for (let count = 2; taken.has(name) || (name !== heading && given.has(name)); count++)
      name = `${base}_${count}`;
    taken.add(name);
    return name;
  });
}
