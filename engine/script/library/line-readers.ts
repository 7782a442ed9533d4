import type { Json } from "../../json";
import { conventions } from "../../runtime";
import { meter } from "../core/meter";
import { invalid } from "../core/script-error";
import type { ExpressionOf } from "../syntax/tree";
import { asString } from "../values/casts";
import { fromJson } from "../values/json-values";
import { Instance, type Value } from "../values/value";
import type { Methods } from "./members";

const EXTRACTOR = ["NamedGroupExtractor"];

class Extractor extends Instance {
  readonly classes: readonly string[] = EXTRACTOR;

  constructor(readonly read: (line: string) => unknown) {
    super();
  }
}

/** The value of `grok('…')` or `dissect('…')`, which is made as the script is compiled. */
export function findLineReader({ name, args, offset }: ExpressionOf<"call">): Value | undefined {
  const { lineReader } = conventions();
  if (!lineReader || !/^(grok\/1|dissect\/[12])$/.test(`${name}/${args.length}`)) return undefined;
  const [pattern, separator = ""] = args.map((each) => {
    if (each.kind === "constant") return asString(each.value);
    throw invalid(`[${name}] takes only constants`, offset);
  });
  return new Extractor(lineReader(name, pattern, separator));
}

export const LINE_READER_METHODS: Record<string, Methods<never>> = {
  NamedGroupExtractor: {
    "extract/1": (self: Extractor, line) => {
      meter.step(100 + asString(line).length);
      return fromJson(self.read(asString(line)) as Json, true);
    },
  },
};
