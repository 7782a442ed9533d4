import { clip } from "../text/wording";

/** A run of text. It is always shown as text, whatever tags it holds. */
export interface TextPart {
  readonly text: string;
  readonly isMatch?: boolean;
}

export type Tags = readonly (readonly [opening: string, closing: string])[];

/** Splits a highlighted fragment at its tags. A tag with no partner stays in the text. */
export function splitAtTags(fragment: string, tags: Tags): TextPart[] {
  let parts: TextPart[] = [{ text: fragment }];
  for (const [opening, closing] of tags) {
    if (!opening || !closing) continue;
    parts = parts.flatMap((part) => (part.isMatch ? part : split(part.text, opening, closing)));
  }
  return parts.filter(({ text }) => text !== "");
}

function split(text: string, opening: string, closing: string): TextPart[] {
  const parts: TextPart[] = [];
  for (let from = 0; ;) {
    const start = text.indexOf(opening, from);
    const end = start < 0 ? -1 : text.indexOf(closing, start + opening.length);
    if (end < 0) return [...parts, { text: text.slice(from) }];
    parts.push(
      { text: text.slice(from, start) },
      { text: text.slice(start + opening.length, end), isMatch: true },
    );
    from = end + closing.length;
  }
}

export function plainText(parts: readonly TextPart[]): string {
  return parts.map(({ text }) => text).join("");
}

/** About `room` characters, starting shortly before the first match if that lies far in. */
export function excerpt(parts: readonly TextPart[], room: number): TextPart[] {
  if (plainText(parts).length <= room) return [...parts];
  const first = Math.max(
    0,
    parts.findIndex(({ isMatch }) => isMatch),
  );
  const lead = plainText(parts.slice(0, first));
  const shortLead = lead.length > room / 2 ? `…${lead.slice(-room / 4).replace(/^\S*/, "")}` : lead;
  const kept: TextPart[] = [{ text: shortLead }];
  let left = room - shortLead.length;
  for (const part of parts.slice(first)) {
    kept.push({ ...part, text: clip(part.text, left) });
    left -= part.text.length;
    if (left < 0) break;
  }
  return kept;
}
