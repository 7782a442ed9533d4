import { printFence } from "../file/fences";
import { cellSource } from "./examples";

const LIQUID_BLOCK = /\{%-?\s*(end)?(capture|comment|highlight)\b([^%\n]*)%\}/g;
const SITE_IMAGE = /(!\[[^[\]]*\]\()(?:\{\{ ?site\.\w+ ?\}\}){1,2}/g;
const IMAGE_TAG = /<img\s[^<>]*>/g;
const SITE_LINK = /\[([^[\]]*)\]\((?:\{\{ ?site\.\w+ ?\}\}){1,2}([^()\s]*)\)/g;
const CODE_SPAN = /(`[^`]*`)/;
const LAYOUT =
  /\{%[^%]*%\}|\{::?[^{}]*\}|<!--[^<>]*-->|<\/?details\b[^<>]*>|<summary>[^<>]*<\/summary>|\$\$\$[\w-]+\$\$\$/g;
/** A line that is only a directive or a test annotation in Elastic's manual. */
const DIRECTIVE_LINE = /^\s*(?::{3,}|% +TEST)/;

/** Rewrites the Liquid blocks that hold examples as fences, and drops those that are not shown. */
export function withLiquidBlocksAsFences(page: string): string {
  const text = page.replace(/\{%-? ?(?:end)?raw ?-?%\}/g, "");
  let result = "";
  let at = 0;
  let opening: RegExpExecArray | undefined;
  for (const tag of text.matchAll(LIQUID_BLOCK)) {
    const [whole, isEnd, name] = tag;
    if (!isEnd) opening ??= tag;
    if (!isEnd || opening?.[2] !== name) continue;
    const content = text.slice(opening.index + opening[0].length, tag.index).trim();
    result += text.slice(at, opening.index);
    if (name === "highlight") result += printFence(opening[3].trim().split(" ")[0], content);
    if (name === "capture" && cellSource(content)) result += printFence("json", content);
    at = tag.index + whole.length;
    opening = undefined;
  }
  return result + text.slice(at);
}

/** Where the page's own site is, for its links, if the front matter tells. */
export function manualAddress(frontMatter: Readonly<Record<string, unknown>>): string | undefined {
  const address = frontMatter.canonical_url;
  if (typeof address !== "string") return undefined;
  return /^https:\/\/[\w.-]+(?:\/docs)?(?:\/(?:latest|\d[\d.]*)(?=\/))?/.exec(address)?.[0];
}

function markdownImage(tag: string, manual: string | undefined): string {
  const [source, alt = ""] = ["src", "alt"].map(
    (name) => new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2],
  );
  if (!source) return tag;
  const address = source.replace(/^(?:\{\{ ?site\.\w+ ?\}\})+/, () => manual ?? "");
  return `![${alt.replace(/[[\]]/g, "")}](<${address}>)`;
}

/** One line of prose, without what only its own site's generator understands. */
export function withoutSiteMarkup(line: string, manual: string | undefined): string {
  if (DIRECTIVE_LINE.test(line)) return "";
  return line
    .replace(SITE_IMAGE, (_, start: string) => start + (manual ?? ""))
    .replace(SITE_LINK, (_, text: string, path: string) =>
      manual ? `[${text}](${manual}${path})` : text,
    )
    .replace(/^(#+ .*) \[([\w-]+)\]$/, "$1 {#$2}")
    .split(CODE_SPAN)
    .map((part, index) =>
      index % 2 === 1
        ? part
        : part
            .replace(IMAGE_TAG, (tag) => markdownImage(tag, manual))
            .replace(LAYOUT, "")
            .replace(/<br ?\/?>/g, " "),
    )
    .join("");
}
