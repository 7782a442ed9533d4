import { deflateSync, Inflate } from "fflate";

export interface Unpacked {
  readonly text: string;
  /** `damaged` text is what came before the damage; there is none when it is `too-large`. */
  readonly state: "whole" | "damaged" | "too-large";
}

/** DEFLATE expands about a thousandfold at most, so one step overshoots a limit by little. */
const STEP = 256;

/**
 * `head + rest` in UTF-8, raw DEFLATE, and base64url without padding. The head, a few ASCII
 * characters, is a stored block of its own, so that damage to the rest cannot garble it.
 */
export function pack(head: string, rest: string): string {
  let binary = String.fromCharCode(0, head.length, 0, 255 - head.length, 255) + head;
  for (const byte of deflateSync(new TextEncoder().encode(rest), { level: 9 })) {
    binary += String.fromCharCode(byte);
  }
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function unpack(payload: string, maxBytes: number): Unpacked {
  const bytes = decodeBase64(payload);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  const inflate = new Inflate((chunk) => {
    size += chunk.length;
    text += decoder.decode(chunk, { stream: true });
  });
  try {
    // A step that meets damage gives nothing, so the steps of a short link are single bytes.
    const step = bytes.length < 16 * STEP ? 1 : STEP;
    for (let at = 0; at < bytes.length && size <= maxBytes; at += step) {
      inflate.push(bytes.subarray(at, at + step));
    }
    if (size <= maxBytes) inflate.push(new Uint8Array(), true);
    if (size > maxBytes) return { text: "", state: "too-large" };
    return { text: text + decoder.decode(), state: text === "" ? "damaged" : "whole" };
  } catch {
    return { text, state: "damaged" };
  }
}

/** Skips the line breaks that mail adds, and stops at punctuation that a sentence added. */
function decodeBase64(payload: string): Uint8Array {
  const [digits] = /^[\w+/-]*/.exec(payload.replace(/\s/g, "")) ?? [""];
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  const binary = atob(whole.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
