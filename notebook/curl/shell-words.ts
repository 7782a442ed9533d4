export interface ShellCommand {
  readonly words: string[];
  /** The text of its here-document. */
  input?: string;
  /** The command whose output it reads. */
  readonly pipedFrom?: ShellCommand;
}

/** A line's end after `\`, or after the `^` and backtick of Windows shells. */
const CONTINUATION = /[\\^`][ \t]*\n/y;
const HERE_DOCUMENT = /<<-?[ \t]*(['"]?)\\?(\w+)\1/y;
/** An `&` within a word is taken as part of a URL that its author forgot to quote. */
const SEPARATOR = /\n|;|&&|\|\|?/y;
const C_ESCAPE = /\\(?:x([0-9a-fA-F]{1,2})|u([0-9a-fA-F]{4})|(0[0-7]{0,3}|[1-7][0-7]{0,2})|(.))/gs;
const C_LETTERS = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", "\\": "\\", "'": "'", '"': '"' }),
);

/** Splits a script into commands and unquoted words. Nothing is expanded, and it never throws. */
export function readCommands(script: string): ShellCommand[] {
  const commands: ShellCommand[] = [{ words: [] }];
  let current = commands[0];
  let word: string | undefined;
  let hereDocument: { command: ShellCommand; end: string } | undefined;
  let at = 0;

  function accept(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(script);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function endWord(): void {
    if (word !== undefined) current.words.push(word);
    word = undefined;
  }

  function readUntil(closing: string, hasEscapes: boolean): string {
    const start = at;
    while (at < script.length && script[at] !== closing) {
      at += hasEscapes && script[at] === "\\" ? 2 : 1;
    }
    return script.slice(start, at++);
  }

  function readHereDocument(end: string): string {
    let text = "";
    while (at < script.length) {
      const line = readUntil("\n", false);
      if (line.trim() === end) break;
      text += `${line}\n`;
    }
    return text;
  }

  function endCommand(separator: string): void {
    endWord();
    if (separator === "\n" && hereDocument) {
      hereDocument.command.input = readHereDocument(hereDocument.end);
      hereDocument = undefined;
    }
    if (current.words.length === 0) return;
    current = { words: [], pipedFrom: separator === "|" ? current : undefined };
    commands.push(current);
  }

  function readPart(): string {
    if (accept(/\$'/y)) return expandEscapes(readUntil("'", true));
    const character = script[at++];
    if (character === "'") return readUntil("'", false);
    if (character === '"') return readUntil('"', true).replace(/\\(?:\n|(["\\$`]))/g, "$1");
    return character === "\\" ? (script[at++] ?? "") : character;
  }

  while (at < script.length) {
    if (accept(CONTINUATION) || (word === undefined && accept(/#[^\n]*/y))) continue;
    const opening = accept(HERE_DOCUMENT);
    const separator = opening ? null : accept(SEPARATOR);
    if (opening) hereDocument = { command: current, end: opening[2] };
    else if (separator) endCommand(separator[0]);
    else if (accept(/[ \t\u00a0]+/y)) endWord();
    else word = (word ?? "") + readPart();
  }
  endWord();
  return commands.filter(({ words }) => words.length > 0);
}

/** The backslash escapes of `$'…'` and of `printf`. */
export function expandEscapes(text: string): string {
  return text.replace(
    C_ESCAPE,
    (escape, byte?: string, unit?: string, octal?: string, letter?: string) => {
      if (letter !== undefined) return C_LETTERS.get(letter) ?? escape;
      return String.fromCharCode(octal ? parseInt(octal, 8) : parseInt(byte ?? unit ?? "", 16));
    },
  );
}
