import { EngineError, Fault, illegalArgument } from "../errors";
import { errorAnswer, JsonScanner, printJson } from "../json";
import { Interrupted } from "../runtime";
import { filterPaths } from "./filter-path";
import type { ApiReply } from "./route";
import type { UrlParameters } from "./url-parameters";
import { printYaml } from "./yaml";

/** Room for the levels of an answer around a source that is itself as deep as JSON may be. */
const ENVELOPE_DEPTH = 20;

export interface EngineAnswer {
  readonly status: number;
  /** Names are in lower case. Deprecations are in `warning`. */
  readonly headers: Record<string, string>;
  readonly body: string;
}

/** The real server gives these as a bare sentence in `error`. */
export function isRoutingError({ fault }: EngineError): boolean {
  return fault === Fault.noRoute || fault === Fault.wrongMethod;
}

export function printReply(reply: ApiReply, url: UrlParameters): EngineAnswer {
  const status = reply.status ?? 200;
  if (reply.text !== undefined) {
    return { status, headers: { "content-type": "text/plain; charset=UTF-8" }, body: reply.text };
  }
  if (reply.body === undefined) return jsonAnswer(status, "");
  const paths = url.list("filter_path");
  const isPretty = url.boolean("pretty");
  const text = printJson(reply.body);
  const isYaml = url.string("format") === "yaml";
  if (!paths?.length && !isPretty && !isYaml) return jsonAnswer(status, text);
  const whole = new JsonScanner(text).readValue(-ENVELOPE_DEPTH);
  const answer = paths?.length ? filterPaths(whole, paths) : whole;
  if (isYaml)
    return { status, headers: { "content-type": "application/yaml" }, body: printYaml(answer) };
  return jsonAnswer(status, isPretty ? `${printJson(answer, "  ")}\n` : printJson(answer));
}

/** Any failure as an answer. `body` is the request's, in which the error is placed. */
export function printFailure(failure: unknown, body: string, url: UrlParameters): EngineAnswer {
  const error = asEngineError(failure);
  const { status, message, details } = error;
  const answer = isRoutingError(error)
    ? {
        error: details.hint ? `${message}. ${details.hint}` : message,
        ...(status === 405 && { status }),
      }
    : errorAnswer(error, body);
  const isPretty = ["", "true"].includes(url.string("pretty") ?? "false");
  return jsonAnswer(status, isPretty ? `${printJson(answer, "  ")}\n` : printJson(answer));
}

/** In the real server's format. A header holds printable ASCII only, so the rest is escaped. */
export function warningHeader(messages: Iterable<string>): string {
  const escapeOthers = (text: string): string =>
    Array.from(
      new TextEncoder().encode(text),
      (byte) => `%${byte.toString(16).padStart(2, "0")}`,
    ).join("");
  const quoted = (message: string): string =>
    JSON.stringify(message.replace(/[^ -$&-~]+/g, escapeOthers));
  return Array.from(messages, (message) => `299 Scorebook ${quoted(message)}`).join(", ");
}

function jsonAnswer(status: number, body: string): EngineAnswer {
  return { status, headers: { "content-type": "application/json; charset=UTF-8" }, body };
}

function asEngineError(failure: unknown): EngineError {
  if (failure instanceof EngineError) return failure;
  if (failure instanceof Interrupted) {
    return new EngineError(400, Fault.cancelled, failure.message);
  }
  const message = failure instanceof Error ? failure.message : "";
  // Each kind of nesting fits in the stack at its own limit, but several at once may not.
  if (/^(Maximum call stack|too much recursion)/.test(message)) {
    return illegalArgument("The request is nested deeper than the limit that the stack sets", {
      hint: "Flatten it: one `bool` can hold many clauses.",
    });
  }
  if (/^(Invalid string length|allocation size overflow)/.test(message)) {
    return illegalArgument("The answer is longer than the limit that JavaScript sets on a text", {
      hint: "Ask for less at once. If the request wrote documents, they are kept.",
    });
  }
  return new EngineError(500, Fault.internal, `Scorebook failed: ${String(failure)}`, {
    hint: "This is a fault in Scorebook, not in the request.",
  });
}
