// `grok` and `dissect` in a runtime field's script, which read a line as the processors do.
import { EngineError } from "../../../errors";
import { IngestDocument } from "../../../ingest/document";
import type { PipelineContext } from "../../../ingest/processor";
import { dissect } from "../../../ingest/processors/dissect";
import { grok } from "../../../ingest/processors/grok";
import { type Json, JsonObject } from "../../../json";
import { readParameters } from "../../../parameters";

const UNMATCHED = /^(Provided Grok expressions do not match|Unable to find match)/;

/** Gives the line for any field, and keeps what is found under its whole name. */
class Line extends IngestDocument {
  constructor(private readonly line: string) {
    super(new JsonObject(), 0);
  }

  override text(): string {
    return this.line;
  }

  override set(name: string, value: Json): void {
    this.fields.set(name, value);
  }
}

const NO_PIPELINE: PipelineContext = {
  scripts: new Map(),
  processor: () => () => {},
  stored: () => undefined,
};

export function lineReader(
  kind: string,
  pattern: string,
  separator: string,
): (line: string) => JsonObject | null {
  const type = kind === "grok" ? grok : dissect;
  const own: Record<string, Json> =
    kind === "grok" ? { patterns: [pattern] } : { pattern, append_separator: separator };
  const settings = JsonObject.of({ field: "line", ...own });
  const read = type.create(readParameters(settings, type.parameters, { owner: kind }), NO_PIPELINE);
  return (text) => {
    const line = new Line(text);
    try {
      read(line);
    } catch (error) {
      const isUnmatched = error instanceof EngineError && UNMATCHED.test(error.message);
      if (isUnmatched) return null;
      throw error;
    }
    return line.fields;
  };
}
