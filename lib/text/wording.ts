import { type Json, JsonObject } from "@/engine/json/value";

// Always English, so that the server's HTML and the browser's agree.
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

/** For reading at a glance: 1,204 or 33.33. The exact digits are in the JSON. */
export function formatNumber(value: number): string {
  return (Math.abs(value) < 1 ? SMALL : WHOLE).format(value);
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Any value on one line, without quotes, in about `room` characters however large it is. */
export function inlineText(value: Json, room: number = 200): string {
  const isObject = value instanceof JsonObject;
  if (!isObject && !Array.isArray(value)) return clip(String(value), room);
  let text = "";
  for (const [key, member] of value.entries()) {
    if (text.length >= room) {
      text += text ? ", …" : "…";
      break;
    }
    const inner = inlineText(member, Math.max(0, room - text.length - 2));
    text += `${text && ", "}${isObject ? `${key}: ` : ""}${inner}`;
  }
  return isObject ? `{${text}}` : `[${text}]`;
}
