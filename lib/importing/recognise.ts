import { withoutOuterFence } from "../text/tables/outer-fence";

const DATA_FILE = /\.(?:csv|tsv|xlsx?|ndjson|jsonl|gz|zip)$/i;
const PAGE_OR_REQUEST =
  /^\s*(?:```|~~~|---\s*$|\[source|#+ |=+ \S|(?:\$ |.*\| *)?curl |(?:GET|POST|PUT|DELETE|HEAD) )/m;
const LIST_OF_OBJECTS = /^\s*\[\s*\{/;
const OBJECT_PER_LINE = /^\s*\{.*\},?\s*\n\s*\{"/;
const SEARCH_RESPONSE = /^\s*\{[^]*"hits"\s*:\s*\[/;
const WRAPPED_LIST =
  /^\s*\{[^[]*"(?:data|results?|items|records|rows|docs|documents|features|value)"\s*:\s*\[\s*\{/;
const SEARCH_BODY = /"(?:query|aggs|aggregations)"\s*:\s*\{/;

export const RECOGNISED_CHARACTERS: number = 16_000;

export function isDataFile(name: string): boolean {
  return DATA_FILE.test(name);
}

/** Whether text that could as well be a page or a request is documents to import. */
export function looksLikeData(text: string): boolean {
  const head = withoutOuterFence(text).slice(0, RECOGNISED_CHARACTERS).replace(/\r\n?/g, "\n");
  if (PAGE_OR_REQUEST.test(head)) return false;
  if (WRAPPED_LIST.test(head) && !SEARCH_BODY.test(head)) return true;
  if (/^\s*[[{]/.test(head))
    return [LIST_OF_OBJECTS, OBJECT_PER_LINE, SEARCH_RESPONSE].some((form) => form.test(head));
  const lines = head
    .replace(/"[^"]*"/g, "")
    .split("\n")
    .filter((line) => line.trim() !== "")
    .slice(0, 20);
  // In prose, a comma has a space after it.
  return [/\t/, /;(?! )/, /,(?! )/].some((delimiter) => {
    const widths = lines.map((line) => line.split(delimiter).length);
    const alike = widths.filter(
      (width) => width > 1 && width === widths[widths.length >> 1],
    ).length;
    return alike >= 2 && alike > lines.length / 2;
  });
}
