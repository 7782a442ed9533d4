import { badRequest, Fault, illegalArgument } from "../../errors";
import { kinds, optional } from "../../parameters";
import { type ComponentType, defineComponent, demand } from "../component";
import type { TokenFilter } from "../stages";
import type { StreamToken } from "../stream";

/** Cuts each token at its first `delimiter`, and hands over what followed. */
function cutting(delimiter: string, use: (token: StreamToken, rest: string) => void): TokenFilter {
  return {
    apply(stream) {
      for (const token of stream.tokens) {
        const at = token.term.indexOf(delimiter);
        if (at < 0) continue;
        use(token, token.term.slice(at + 1));
        token.term = token.term.slice(0, at);
      }
      return stream;
    },
  };
}

function numberIn(text: string, form: RegExp): number {
  if (form.test(text)) return parseFloat(text);
  throw badRequest(
    Fault.notANumber,
    `[${text}] after the delimiter is not a number of the right kind`,
  );
}

const WHOLE = /^-?\d{1,10}$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[fd]?$/i;

function fourBytes(write: (view: DataView) => void): Uint8Array {
  const bytes = new Uint8Array(4);
  write(new DataView(bytes.buffer));
  return bytes;
}

const ENCODINGS = {
  float: (text: string) => fourBytes((view) => view.setFloat32(0, numberIn(text, DECIMAL))),
  int: (text: string) => fourBytes((view) => view.setInt32(0, numberIn(text, WHOLE))),
  identity: (text: string) => new TextEncoder().encode(text),
};

const delimiter = optional(kinds.string, "The character that ends the term.", "|");

export const delimitedPayload: ComponentType<TokenFilter> = defineComponent({
  help: "Reads `fox|1.5` as the term `fox` with a payload, which term vectors can show.",
  parameters: {
    delimiter,
    encoding: optional(kinds.choice("float", "int", "identity"), "How a payload is kept.", "float"),
  },
  create(values, context): TokenFilter {
    demand(values.delimiter !== "", context, "needs a [delimiter]");
    const encode = ENCODINGS[values.encoding];
    const filter = cutting(values.delimiter[0], (token, rest) => (token.payload = encode(rest)));
    return { ...filter, setsPayloads: true };
  },
});

export const delimitedTermFreq: ComponentType<TokenFilter> = defineComponent({
  help: "Reads `fox|3` as three occurrences of `fox`, for a field with `index_options: freqs`.",
  parameters: { delimiter },
  create(values, context): TokenFilter {
    demand(values.delimiter.length === 1, context, "needs one character as [delimiter]");
    const filter = cutting(values.delimiter, (token, rest) => {
      token.frequency = numberIn(rest, WHOLE);
      if (token.frequency < 1)
        throw illegalArgument(`A frequency must be 1 or more, not [${rest}]`);
    });
    return { ...filter, setsFrequencies: true };
  },
});

export const typeAsPayload: ComponentType<TokenFilter> = defineComponent({
  help: "Gives each token its type as a payload.",
  isNameOnly: true,
  parameters: {},
  create: (): TokenFilter => ({
    setsPayloads: true,
    apply(stream) {
      for (const token of stream.tokens) token.payload = ENCODINGS.identity(token.type);
      return stream;
    },
  }),
});
