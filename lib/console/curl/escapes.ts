const ESCAPE =
  /((?:\\x[\da-fA-F]{1,2}|\\0[0-7]{0,3}|\\[1-7][0-7]{0,2})+)|\\(?:u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(.))/gs;
const LETTERS = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", a: "\x07", e: "\x1b" }),
);

/**
 * The backslash escapes of `$'…'`, `printf` and `echo -e`. Those that give bytes are read as UTF-8.
 * `quotes` are the marks that lose a backslash, and `echo` has none.
 */
export function expandEscapes(text: string, quotes: string = `'"`): string {
  return text.replace(
    ESCAPE,
    (escape, bytes?: string, unit?: string, point?: string, letter?: string) => {
      if (letter !== undefined)
        return LETTERS.get(letter) ?? (`\\${quotes}`.includes(letter) ? letter : escape);
      if (bytes === undefined) return String.fromCodePoint(parseInt(unit ?? point ?? "", 16));
      const codes = bytes.split("\\").slice(1);
      return new TextDecoder().decode(
        Uint8Array.from(codes, (code) =>
          code[0] === "x" ? parseInt(code.slice(1), 16) : parseInt(code, 8),
        ),
      );
    },
  );
}

/** What `echo` or `printf` prints. Nothing for another program, or a format that is not known. */
export function printedBy([program, ...words]: readonly string[]): string | undefined {
  if (program === "echo") {
    const start = words.findIndex((word) => !/^-[neE]+$/.test(word));
    const flags = words.slice(0, start).join("");
    const text = words.slice(start).join(" ");
    return (
      (flags.includes("e") ? expandEscapes(text, "") : text) + (flags.includes("n") ? "" : "\n")
    );
  }
  const [format = "", ...values] = words[0] === "--" ? words.slice(1) : words;
  const places = format.replaceAll("%%", "");
  if (program !== "printf" || /%(?![sdb])/.test(places)) return undefined;
  let [text, next] = ["", 0];
  // The format is used again until the values run out.
  do {
    for (const part of format.split(/(%.)/)) {
      if (part === "%%") text += "%";
      else if (part === "%b") text += expandEscapes(values[next++] ?? "", "");
      else text += part[0] === "%" ? (values[next++] ?? "") : expandEscapes(part);
    }
  } while (places.includes("%") && next < values.length);
  return text;
}

/** Rewrites the quoting of cmd.exe and PowerShell, and a blog's curly quotes, for a POSIX shell. */
export function withPosixQuoting(script: string): string {
  if (/\s\^"/.test(script)) {
    return script
      .replace(/\^\n\n|\^(.)/g, (_, character?: string) => character ?? "\n")
      .replace(/[$`]/g, "\\$&");
  }
  if (/\s"[{[]\s*""\w/.test(script)) return script.replaceAll('""', '\\"');
  if (/\s"[{[]\s*`"/.test(script)) return script.replaceAll('`"', '\\"');
  // Where any quote is straight, the curly ones are data.
  return /['"]/.test(script) ? script : script.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
}
