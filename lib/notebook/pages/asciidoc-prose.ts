import { calloutStart } from "./page-builder";

/** Attributes that Elastic's pages take from a file of their own. */
const COMMON_ATTRIBUTES = {
  es: "Elasticsearch",
  kib: "Kibana",
  ref: "https://www.elastic.co/guide/en/elasticsearch/reference/current",
  wikipedia: "https://en.wikipedia.org/wiki",
};

/** Lines that only steer the layout: anchors, styles, block edges, directives, list joins. */
const LAYOUT_LINE = /^(?:\[.*\]|[*=_+]{4,}|--|\+|<titleabbrev>.*|(?:ifn?def|ifeval|endif)::.*)$/;
const LABELS = "NOTE|TIP|IMPORTANT|WARNING|CAUTION";
const LABELLED_PARAGRAPH = new RegExp(`^(${LABELS}): +(.*)`);
const LABELLED_BLOCK = new RegExp(`^\\[(${LABELS})\\]$`);
const STATUS_MACRO = /^(experimental|beta|preview|deprecated|added|coming):{0,2}\[(.*)\]$/;

/** Converts AsciiDoc prose to Markdown, a line at a time. */
export class AsciiDocProse {
  private readonly attributes: Map<string, string> = new Map(Object.entries(COMMON_ATTRIBUTES));
  /** The depth of the page's first heading, which becomes level one. */
  private topDepth: number | undefined;

  convert(line: string): string[] {
    if (line.startsWith("//")) return [];
    let found: RegExpExecArray | null;
    if ((found = /^:([\w-]+)!?:(?: +(.*))?$/.exec(line))) {
      this.attributes.set(found[1], found[2] ?? "");
      return [];
    }
    if ((found = /^(={1,6}) +(.*)/.exec(line))) {
      const isFirst = this.topDepth === undefined;
      this.topDepth ??= found[1].length;
      const level = isFirst ? 1 : Math.max(found[1].length - this.topDepth + 1, 2);
      return ["", `${"#".repeat(level)} ${this.inline(found[2])}`, ""];
    }
    if ((found = LABELLED_BLOCK.exec(line)))
      return ["", `**${found[1][0]}${found[1].slice(1).toLowerCase()}:**`];
    if (LAYOUT_LINE.test(line)) return [""];
    if ((found = LABELLED_PARAGRAPH.exec(line) ?? STATUS_MACRO.exec(line))) {
      return ["", calloutStart(found[1]), `> ${this.inline(found[2])}`];
    }
    if ((found = /^image::([^[]*)\["?([^\]",]*)/.exec(line))) {
      const file = this.expandAttributes(found[1]);
      const folder = /^(?:\/|\w+:)/.test(file) ? "" : this.attributes.get("imagesdir");
      const alt = found[2].includes("=") ? "" : found[2];
      return ["", `![${alt}](<${folder ? `${folder}/` : ""}${file}>)`, ""];
    }
    if ((found = /^include::([^[]*)\[/.exec(line))) {
      return ["", `*The page has \`${found[1]}\` here, which is not part of this file.*`, ""];
    }
    if ((found = /^<(\d+|\.)> +(.*)/.exec(line))) {
      return [`${Number(found[1]) || 1}. ${this.inline(found[2])}`];
    }
    if ((found = /^ *(\*{1,5}|\.{1,5}|-) +(.*)/.exec(line))) {
      const marker = found[1].startsWith(".") ? "1." : "-";
      return [`${"   ".repeat(found[1].length - 1)}${marker} ${this.inline(found[2])}`];
    }
    if ((found = /^\.([^\s.].*)/.exec(line))) return ["", `**${this.inline(found[1])}**`, ""];
    if ((found = /^(.*?[^:\s])(?::{2,4}|;;)(?: +(.*))?$/.exec(line))) {
      return ["", `**${this.inline(found[1].trim())}** ${this.inline(found[2] ?? "")}`];
    }
    return [this.inline(line.trimStart())];
  }

  /** An attribute that the page never set stays as it was written, as do Mustache's braces. */
  expandAttributes(text: string): string {
    return text.replace(
      /(?<![{$])\{([\w-]+)\}/g,
      (whole, name: string) => this.attributes.get(name) ?? whole,
    );
  }

  inline(text: string): string {
    return this.expandAttributes(text)
      .replace(/``([^`']*)''/g, "“$1”")
      .replace(/\[\[[\w-]+\]\]| \+$/g, "")
      .replace(/<<([^,<>]*)(?:, ?([^<>]*))?>>/g, (_, id: string, words?: string) => words ?? id)
      .replace(
        /\b(?:link:)?(https?:\/\/[^\s[\]]{1,500})\[([^[\]]*)\]/g,
        (_, url: string, words: string) =>
          `[${words.replace(/\^$/, "") || url}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})`,
      )
      .replace(/(?:\{[\w-]+\}|\blink:|\bxref:)[^\s[\]]{0,500}\[([^[\]]*)\]/g, "$1")
      .split(/(`[^`]*`)/)
      .map((part, index) =>
        index % 2 === 1
          ? part.replace(/^`\+(.*)\+`$/, "`$1`")
          : part.replace(/(?<![\w*])\*([^*\s][^*]*)\*(?![\w*])/g, "**$1**"),
      )
      .join("");
  }
}

/** The first row is the header, and has as many cells as the table has columns. */
export function tableToMarkdown(lines: readonly string[], prose: AsciiDocProse): string {
  const split = (text: string): string[] => text.split(/(?<!\\)\|/).slice(1);
  const rows = lines.filter((line) => !line.startsWith("//"));
  const first = rows.findIndex((line) => line !== "");
  const gap = rows.indexOf("", first);
  const onFirstLine = split(rows[first] ?? "").length;
  const inFirstGroup = gap < 0 ? 1 : split(rows.slice(first, gap).join(" ")).length;
  const columns = Math.max(onFirstLine > 1 ? onFirstLine : inFirstGroup, 1);
  const cells = split(rows.join(" ")).map((cell) => prose.inline(cell.trim()));
  const printed: string[] = [];
  for (let at = 0; at < cells.length; at += columns) {
    printed.push(`| ${cells.slice(at, at + columns).join(" | ")} |`);
    if (at === 0) printed.push(`|${" --- |".repeat(columns)}`);
  }
  return printed.join("\n");
}
