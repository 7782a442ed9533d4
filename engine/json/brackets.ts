// A parser notices a lost bracket only where the text stops making sense, often at its very end.
// This tries each place for it instead, and takes the one that best fits the author's indentation.

/** Each place is tried over the whole text, so the work grows with the square of this. */
const MAX_TOKENS = 1200;
/** A text with more brackets amiss than this was not mistyped, but cut. */
const MAX_AMISS = 12;
const MAX_LENGTH = 100_000;
const TOKEN = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|[{}[\]:,]|[^\s{}[\]:,"]+/g;
const PAIRS = [
  ["{", "}"],
  ["[", "]"],
] as const;

interface Token {
  readonly text: string;
  readonly start: number;
  /** Of its line. */
  readonly indent: number;
  readonly startsLine: boolean;
}

interface Frame {
  readonly opener: Token;
  /** Whose value it is, or is an item of. */
  readonly key?: string;
  members: number;
  /** Of the first member that starts a line. */
  memberIndent?: number;
}

export interface BracketFault {
  readonly offset: number;
  readonly hint: string;
}

/** Where one kind of bracket is missing or left over, if mending that alone gives valid JSON. */
export function findBracketFault(text: string): BracketFault | undefined {
  const tokens = text.length > MAX_LENGTH ? [] : tokensOf(text);
  // An open string swallows brackets, and is itself the fault.
  if (tokens.length > MAX_TOKENS || tokens.some(isOpenString)) return undefined;
  const count = (bracket: string): number => tokens.filter((one) => one.text === bracket).length;
  const uneven = PAIRS.filter(([open, close]) => count(open) !== count(close));
  if (uneven.length !== 1) return undefined;
  const [[open, close]] = uneven;
  const surplus = count(open) - count(close);
  const [spare, lacking] = surplus > 0 ? [open, close] : [close, open];
  const amount = Math.abs(surplus);
  if (amount > MAX_AMISS) return undefined;

  let best: (BracketFault & { misfit: number }) | undefined;
  // Of equal fits the last is kept, which leaves the most of the text as it was read.
  const offer = (
    mended: Token[],
    fault: (reading: Reading) => BracketFault,
    doubt: number = 0,
  ): void => {
    const reading = read(mended);
    if (reading && reading.misfit + doubt <= (best?.misfit ?? Infinity)) {
      best = { ...fault(reading), misfit: reading.misfit + doubt };
    }
  };
  for (const [at, token] of tokens.entries()) {
    if (tokens.slice(at, at + amount).filter((one) => one.text === spare).length === amount) {
      const which = amount === 1 ? `This \`${spare}\` is` : `From here, ${amount} \`${spare}\` are`;
      // A bracket is more often lost than added, and least often added on a line of its own.
      const doubt = token.startsLine ? 0.2 : 0.1;
      offer(
        tokens.toSpliced(at, amount),
        () => ({
          offset: token.start,
          hint: `${which} left over. Remove ${amount === 1 ? "it" : "them"}.`,
        }),
        doubt,
      );
    }
    const added = Array.from({ length: amount }, () => ({
      ...token,
      text: lacking,
      startsLine: false,
    }));
    if (lacking === close) {
      offer(tokens.toSpliced(at + 1, 0, ...added), ({ closedKeys }) => {
        const key = closedKeys.get(added[0]);
        const which = key ? `A \`${open}\` under \`${key}\`` : `The first \`${open}\``;
        return {
          offset: token.start + token.text.length - 1,
          hint: `${which} is never closed. Add \`${close.repeat(amount)}\`, most likely after the marked place.`,
        };
      });
    } else {
      // It would have ended the line above.
      const opening = added.map((one) => ({ ...one, indent: tokens[at - 1]?.indent ?? 0 }));
      offer(tokens.toSpliced(at, 0, ...opening), () => ({
        offset: token.start,
        hint: `A \`${close}\` is never opened. Add \`${open.repeat(amount)}\`, most likely before the marked place.`,
      }));
    }
  }
  return best;
}

function isOpenString({ text }: Token): boolean {
  return /^"(?:[^"\\]|\\.)*$/.test(text);
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let [end, indent] = [0, 0];
  for (const { 0: word, index: start } of text.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(word)) continue;
    const startsLine = end === 0 || text.slice(end, start).includes("\n");
    if (startsLine) indent = start - text.lastIndexOf("\n", start) - 1;
    if (tokens.push({ text: word, start, indent, startsLine }) > MAX_TOKENS) break;
    end = start + word.length;
  }
  return tokens;
}

interface Reading {
  /** How often the layout disagrees with the nesting. */
  readonly misfit: number;
  /** By closing bracket. */
  readonly closedKeys: ReadonlyMap<Token, string | undefined>;
}

/** Nothing unless the tokens are one object, by JSON's grammar. */
function read(tokens: readonly Token[]): Reading | undefined {
  if (tokens[0]?.text !== "{") return undefined;
  const open: Frame[] = [];
  const closedKeys = new Map<Token, string | undefined>();
  let next: "member" | "colon" | "value" | "comma" = "value";
  let key: string | undefined;
  let misfit = 0;
  for (const token of tokens) {
    const { text, indent, startsLine } = token;
    const frame = open.at(-1);
    if (!frame && next !== "value") return undefined;
    if (frame && text === (frame.opener.text === "{" ? "}" : "]")) {
      if (next !== "comma" && (next !== "member" || frame.members > 0)) return undefined;
      if (startsLine && indent !== frame.opener.indent) misfit++;
      // On one line there is no layout to go by, but a query holds just one clause.
      if (open.length === 2 && frame.key === "query" && frame.members > 1) misfit += 0.5;
      closedKeys.set(token, frame.key);
      open.pop();
      next = "comma";
    } else if (next === "comma" || next === "colon") {
      if (text !== (next === "comma" ? "," : ":")) return undefined;
      next = next === "comma" ? "member" : "value";
    } else {
      if ("}]:,".includes(text)) return undefined;
      if (frame && next === "member") {
        frame.members++;
        if (startsLine) {
          frame.memberIndent ??= indent;
          if (indent <= frame.opener.indent || indent !== frame.memberIndent) misfit++;
        }
        if (frame.opener.text === "{") {
          if (text[0] !== '"') return undefined;
          key = text.slice(1, -1);
          next = "colon";
          continue;
        }
        key = frame.key;
      }
      const opens = text === "{" || text === "[";
      if (opens) open.push({ opener: token, key, members: 0 });
      next = opens ? "member" : "comma";
    }
  }
  return open.length === 0 ? { misfit, closedKeys } : undefined;
}
