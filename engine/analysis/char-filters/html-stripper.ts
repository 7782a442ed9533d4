import { illegalArgument } from "../../errors";
import type { FilteredText } from "../stages";
import { ENTITIES } from "./html-entities";
import { Rewriter } from "./rewriter";

/** The most times over that unfinished tags may have the text read. */
export const MAX_HTML_PASSES: number = 100;

/** Tags that vanish. Any other becomes a line break. */
const INLINE = new Set(
  `a abbr acronym b basefont bdo big cite code dfn em font i img input kbd label q s samp select
  small span strike strong sub sup textarea tt u var`.split(/\s+/),
);

const TAG_START = /<(\/?)\s*([:_\p{ID_Start}][-.:_\p{ID_Continue}]*)/uy;
const REFERENCE = /&(?:#[xX]([\da-fA-F]{1,5})|#(\d{1,7})|([a-zA-Z\d]{2,8}))(?:;|$)/y;
const ATTRIBUTE_VALUE = /(?<=[\p{ID_Continue}:.-])\s*=\s*(?:"[^"]*"|'[^']*')/uy;

export class HtmlStripper {
  private readonly rewriter: Rewriter;
  private reading: number = 0;

  constructor(
    private readonly text: string,
    private readonly keptTags: ReadonlySet<string>,
  ) {
    this.rewriter = new Rewriter(text);
  }

  strip(): FilteredText {
    const special = /[<&]/g;
    for (let match; (match = special.exec(this.text));) {
      special.lastIndex = match[0] === "&" ? this.reference(match.index) : this.markup(match.index);
    }
    return this.rewriter.finish();
  }

  // Each of these deals with what starts at `start`, and returns where to go on from.

  private reference(start: number): number {
    const first = this.readReference(start);
    if (!first) return start + 1;
    const isHighHalf = /^[\ud800-\udbff]$/.test(first.character);
    const second = isHighHalf ? this.readReference(first.end) : undefined;
    if (second && /^[\udc00-\udfff]$/.test(second.character)) {
      return this.replace(start, second.end, first.character + second.character);
    }
    return this.replace(start, first.end, first.character.replace(/\p{Cs}/u, "\ufffd"));
  }

  private readReference(start: number): { character: string; end: number } | undefined {
    const [whole = "", hex, decimal, name] = this.matchAt(REFERENCE, start) ?? [];
    const code = hex ? parseInt(hex, 16) : Number(decimal);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    return character ? { character, end: start + whole.length } : undefined;
  }

  private markup(start: number): number {
    const { text } = this;
    if (text.startsWith("<!--", start))
      return this.replace(start, this.past("-->", start + 4) ?? text.length, "");
    if (text.startsWith("<![CDATA[", start)) {
      const end = this.past("]]>", this.replace(start, start + 9, ""));
      return end === undefined ? text.length : this.replace(end - 3, end, "");
    }
    if (text[start + 1] !== "!" && text[start + 1] !== "?") return this.tag(start);
    const end = this.past(">", start);
    if (text[start + 1] === "!")
      return end === undefined ? text.length : this.replace(start, end, "");
    const isClosed = end !== undefined && end - start > 3 && "/?".includes(text[end - 2]);
    return isClosed ? this.replace(start, end, "") : start + 1;
  }

  private tag(start: number): number {
    const [opening, slash, spelling] = this.matchAt(TAG_START, start) ?? [];
    if (!opening) return start + 1;
    const name = spelling.toLowerCase();
    const nameEnd = start + opening.length;
    const end = slash ? this.pastMatch(/\s*>/y, nameEnd) : this.startTagEnd(nameEnd);
    const isKept = this.keptTags.has(name);
    if (end === undefined) {
      return nameEnd === this.text.length && !isKept ? this.replace(start, nameEnd, "") : nameEnd;
    }
    if (!slash && (name === "script" || name === "style") && !/[/=]/.test(this.text[nameEnd])) {
      return this.hiddenElement(name, start, end);
    }
    // The real server keeps these three only as whole elements or line breaks.
    if (isKept && name !== "script" && name !== "style") return end;
    return this.replace(start, end, INLINE.has(name) ? "" : "\n");
  }

  private startTagEnd(nameEnd: number): number | undefined {
    const { text } = this;
    if (!/[\s=]/.test(text[nameEnd] ?? "")) return this.pastMatch(/\/?>/y, nameEnd);
    // An unfinished quotation is read as plain characters, so the first `>` is the fallback.
    let fallback: number | undefined;
    for (let at = nameEnd; at < text.length && text[at] !== "<";) {
      if (text[at] === ">") return at + 1;
      const mayStartValue = at > nameEnd && /[\s=]/.test(text[at]) && !/\s/.test(text[at - 1]);
      const next = (mayStartValue && this.pastMatch(ATTRIBUTE_VALUE, at)) || at + 1;
      this.countReading(next - at);
      const bracket = text.slice(at, next).search(/[<>]/);
      if (bracket >= 0 && text[at + bracket] === ">") fallback = at + bracket + 1;
      at = next;
    }
    return fallback;
  }

  /** A script or a style, whose content is dropped even if its tags are kept. */
  private hiddenElement(name: string, start: number, contentStart: number): number {
    const stop = new RegExp(`<!--|</\\s*${name}\\s*>`, "gi");
    const isKept = this.keptTags.has(name);
    let match = this.matchAt(stop, contentStart);
    while (match?.[0] === "<!--") {
      match = this.matchAt(stop, this.past("-->", stop.lastIndex) ?? this.text.length);
    }
    if (!match) return this.replace(isKept ? contentStart : start, this.text.length, "");
    if (isKept) this.replace(contentStart, match.index, "");
    else this.replace(start, stop.lastIndex, "\n");
    return stop.lastIndex;
  }

  private replace(start: number, end: number, replacement: string): number {
    this.rewriter.replace(start, end, replacement);
    return end;
  }

  private matchAt(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  private pastMatch(pattern: RegExp, at: number): number | undefined {
    return this.matchAt(pattern, at) ? pattern.lastIndex : undefined;
  }

  private past(wanted: string, from: number): number | undefined {
    const at = this.text.indexOf(wanted, from);
    this.countReading((at < 0 ? this.text.length : at) - from);
    return at < 0 ? undefined : at + wanted.length;
  }

  private countReading(length: number): void {
    if ((this.reading += length) <= MAX_HTML_PASSES * (this.text.length + 10_000)) return;
    throw illegalArgument(
      `Unfinished HTML tags took more than the limit of ${MAX_HTML_PASSES} passes over the text`,
    );
  }
}
