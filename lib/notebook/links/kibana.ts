import type { Unpacked } from "./payload";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-";
const END_CODE = 2;

/**
 * Reads the URI encoding of lz-string, which Kibana's links use. That library can neither stop at
 * a limit nor give the start of a cut text, so this does it: LZW, in which codes 0 and 1 bring a
 * new character of 8 or 16 bits, and every other phrase is a range of what was already written.
 */
export function unpackKibana(payload: string, maxLength: number): Unpacked {
  const readBits = bitReader(payload.replaceAll(" ", "+"));
  const starts = [0, 0, 0];
  const lengths = [0, 0, 0];
  let output = new Uint16Array(1024);
  let size = 0;
  let previousStart = -1;

  function finish(state: Unpacked["state"]): Unpacked {
    return { text: new TextDecoder("utf-16le").decode(output.subarray(0, size)), state };
  }

  for (;;) {
    // The phrase that the previous one begins is numbered before it is complete.
    const width = previousStart < 0 ? 2 : 32 - Math.clz32(starts.length);
    const code = readBits(width);
    if (code === END_CODE) return finish("whole");
    const character = code === 0 || code === 1 ? readBits(8 << code) : 0;
    if (code < 0 || character < 0) return finish("damaged");
    if (code < END_CODE) {
      starts.push(size);
      lengths.push(1);
    }
    if (previousStart >= 0) {
      starts.push(previousStart);
      lengths.push(size - previousStart + 1);
    }
    if (code >= starts.length) return finish("damaged");

    const length = code < END_CODE ? 1 : lengths[code];
    if (size + length > maxLength) return { text: "", state: "too-large" };
    if (size + length > output.length) {
      const larger = new Uint16Array(2 * (size + length));
      larger.set(output);
      output = larger;
    }
    if (code < END_CODE) output[size] = character;
    else for (let at = 0; at < length; at++) output[size + at] = output[starts[code] + at];
    previousStart = size;
    size += length;
  }
}

/** Numbers come lowest bit first, from digits read highest bit first. Past the end comes -1. */
function bitReader(payload: string): (width: number) => number {
  let position = 0;
  return (width) => {
    let value = 0;
    for (let bit = 0; bit < width; bit++, position++) {
      const digit = ALPHABET.indexOf(payload[Math.floor(position / 6)] ?? "?");
      if (digit < 0) return -1;
      value |= ((digit >> (5 - (position % 6))) & 1) << bit;
    }
    return value;
  };
}
