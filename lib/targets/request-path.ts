/** A path as a reader typed it, with what HTTP cannot carry percent-encoded. */
export function encodePath(path: string): string {
  const encoder = new TextEncoder();
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  const encoded = path.replace(/[^!-~]|["#<>\\^`{|}]/gu, (character) =>
    Array.from(encoder.encode(character), escape).join(""),
  );
  return encoded.startsWith("/") ? encoded : `/${encoded}`;
}

export function decodeAscii(part: string): string {
  return part.replace(/%([0-7][0-9a-f])/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** The parts between slashes as they were sent, without the query string. */
export function rawPathParts(path: string): string[] {
  const parts = path.split("?", 1)[0].replace(/^\//, "").split("/");
  while (parts.at(-1) === "") parts.pop();
  return parts;
}

/** The same, with escaped ASCII decoded. */
export function pathParts(path: string): string[] {
  return rawPathParts(path).map(decodeAscii);
}

/** Whether a browser, or a proxy on the way, could resolve the path to outside its base URL. */
export function leavesBase(path: string): boolean {
  const parts = pathParts(path);
  return (
    parts[0] === "" || parts.some((part) => /(^|[/\\])\.\.?([/\\;]|$)/.test(decodeAscii(part)))
  );
}
