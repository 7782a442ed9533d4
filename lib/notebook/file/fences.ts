export interface Fence {
  /** The first word after the opening marks, in lower case. */
  readonly language: string;
  readonly meta: string;
  readonly content: string;
  /** The number of the line after the fence. */
  readonly end: number;
  readonly isClosed: boolean;
}

const OPENING = /^( {0,3})(`{3,}(?!`)(?=[^`]*$)|~{3,})[ \t]*(\S*)(.*)$/s;
const CLOSING = /^ {0,3}(`{3,}|~{3,})[ \t]*$/;

/** Reads the CommonMark fence that opens on line `start`, if one does. */
export function readFence(lines: readonly string[], start: number): Fence | undefined {
  const opening = OPENING.exec(lines[start]);
  if (!opening) return undefined;
  const [, indent, marks, language, meta] = opening;
  let closing = start + 1;
  while (closing < lines.length && !CLOSING.exec(lines[closing])?.[1].startsWith(marks)) closing++;
  const margin = new RegExp(`^ {0,${indent.length}}`);
  const content = lines.slice(start + 1, closing).map((line) => line.replace(margin, ""));
  return {
    language: language.toLowerCase(),
    meta: meta.trim(),
    content: content.join("\n"),
    end: Math.min(closing + 1, lines.length),
    isClosed: closing < lines.length,
  };
}

/** Fences `content` with more marks than any run inside it. */
export function printFence(info: string, content: string): string {
  return fenceLines(info, [content]).join("\n");
}

/** The same, for content that is too large to be joined at once. */
export function fenceLines(info: string, lines: readonly string[]): string[] {
  const mark = info.includes("`") ? "~" : "`";
  let length = 3;
  for (const line of lines) {
    for (const [run] of line.matchAll(mark === "`" ? /`+/g : /~+/g)) {
      length = Math.max(length, run.length + 1);
    }
  }
  const marks = mark.repeat(length);
  return [marks + info, ...lines, marks];
}
