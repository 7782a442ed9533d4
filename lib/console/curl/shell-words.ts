import { expandEscapes } from "./escapes";

export interface ShellCommand {
  readonly words: string[];
  /** The text of its here-document or here-string. */
  input?: string;
  /** The file after `<`. */
  inputFile?: string;
  /** The command whose output it reads. */
  readonly pipedFrom?: ShellCommand;
  /** Variables with no known value, and commands in `$(…)`, which stay in its words as written. */
  readonly unexpanded: Set<string>;
  hasOpenQuote?: boolean;
  /** The offset just past the line break that ends it, if one does. */
  lineEnd?: number;
}

/** A line's end after `\`, or after the `^` and backtick of Windows shells. */
const CONTINUATION = /[\\^`][ \t]*\n/y;
const HERE_DOCUMENT = /<<-?[ \t]*(['"]?)(\\?)(\w+)\1/y;
/** `<host>` is a placeholder, and no redirection. */
const REDIRECTION = /<<<|<(?![^\s<>]*>)|[12&]?>>?&?/y;
/** An `&` within a word is taken as part of a URL that its author forgot to quote. */
const SEPARATOR = /\n|;|&&|\|\|?|&(?=\s|$)/y;
const EXPANSION = /\$(?:([A-Za-z_]\w*)|\{(\w+)[^}\n]{0,200}\}|\([^)\n]{0,200}\))/y;
const IN_QUOTES = new RegExp(`\\\\(?:\\n|(["\\\\$\`]))|${EXPANSION.source}`, "g");
const ASSIGNMENT = /^([A-Za-z_]\w*)=(.*)$/s;

/**
 * Splits a script into commands and unquoted words. It expands only the variables that the script
 * itself sets, runs nothing, and never throws.
 */
export function readCommands(script: string): ShellCommand[] {
  const commands: ShellCommand[] = [{ words: [], unexpanded: new Set() }];
  const variables = new Map<string, { value: string; unexpanded: ReadonlySet<string> }>();
  let current = commands[0];
  let word: string | undefined;
  let redirection: string | undefined;
  let hereDocument: { command: ShellCommand; end: string; isLiteral: boolean } | undefined;
  let at = 0;
  /** Keeps variables that are made of each other from growing without end. */
  let room = 16 * script.length + 10_000;

  function accept(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(script);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function endWord(): void {
    if (word === undefined) return;
    if (redirection === "<<<") current.input = `${word}\n`;
    else if (redirection === "<") current.inputFile = word;
    else if (!redirection) current.words.push(word);
    word = redirection = undefined;
  }

  function expand(written: string, name: string | undefined, command: ShellCommand): string {
    const known = variables.get(name ?? "");
    const fits = known && (room -= known.value.length + known.unexpanded.size) > 0;
    for (const each of fits ? known.unexpanded : [written]) command.unexpanded.add(each);
    return fits ? known.value : written;
  }

  function interpolate(text: string, command: ShellCommand, keepsQuotes: boolean): string {
    return text.replace(IN_QUOTES, (all, escaped?: string, name?: string, braced?: string) => {
      if (all[0] === "$") return expand(all, name ?? braced, command);
      return keepsQuotes && escaped === '"' ? all : (escaped ?? "");
    });
  }

  function readUntil(closing: string, hasEscapes: boolean): string {
    const start = at;
    while (at < script.length && script[at] !== closing) {
      at += hasEscapes && script[at] === "\\" ? 2 : 1;
    }
    if (at >= script.length && closing !== "\n") current.hasOpenQuote = true;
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
    redirection = undefined;
    if (separator === "\n" && hereDocument) {
      const { command, end, isLiteral } = hereDocument;
      const text = readHereDocument(end);
      command.input = isLiteral ? text : interpolate(text, command, true);
      hereDocument = undefined;
    }
    const { words, unexpanded } = current;
    if (words.length === 0) return;
    if (separator === "\n") current.lineEnd = at;
    for (const each of words.slice(words[0] === "export" ? 1 : 0)) {
      const [, name, value] = ASSIGNMENT.exec(each) ?? [];
      if (name === undefined) break;
      variables.set(name, { value, unexpanded });
    }
    current = {
      words: [],
      unexpanded: new Set(),
      pipedFrom: separator === "|" ? current : undefined,
    };
    commands.push(current);
  }

  function readPart(): string {
    if (accept(/\$'/y)) return expandEscapes(readUntil("'", true));
    const expansion = accept(EXPANSION);
    if (expansion) return expand(expansion[0], expansion[1] ?? expansion[2], current);
    const character = script[at++];
    if (character === "'") return readUntil("'", false);
    if (character === '"') return interpolate(readUntil('"', true), current, false);
    return character === "\\" ? (script[at++] ?? "") : character;
  }

  while (at < script.length) {
    if (accept(CONTINUATION) || (word === undefined && accept(/#[^\n]*/y))) continue;
    // At a line's start, `>` is a prompt.
    const mayRedirect = word === undefined && current.words.length > 0;
    let found: RegExpExecArray | null;
    if ((found = accept(HERE_DOCUMENT))) {
      hereDocument = { command: current, end: found[3], isLiteral: found[1] + found[2] !== "" };
    } else if (mayRedirect && (found = accept(REDIRECTION))) redirection = found[0];
    else if ((found = accept(SEPARATOR))) endCommand(found[0]);
    else if (accept(/[ \t\u00a0]+/y)) endWord();
    else word = (word ?? "") + readPart();
  }
  endWord();
  return commands.filter(({ words }) => words.length > 0);
}
