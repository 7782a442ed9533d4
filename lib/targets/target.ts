import type { DialectName } from "@/engine/dialects/names";
import type { Answer } from "../answers/read";
import { readRefusal } from "../answers/refusal";

export type { Answer };

export interface RequestOptions {
  /** Stops the request, which then rejects. */
  readonly signal?: AbortSignal;
}

/**
 * The one seam: the engine in a worker, the engine behind the server route, or a real cluster.
 * Any status is an answer; `request` rejects only when there is no answer at all.
 */
export interface Target {
  request(method: string, path: string, body?: string, options?: RequestOptions): Promise<Answer>;
}

/** A new, empty engine that belongs to one notebook. */
export interface Sandbox extends Target {
  /** Whether it has gone, with all that was written to it, as when its worker dies. */
  readonly isLost: boolean;
  /** Resolves once it can answer. */
  ready(signal?: AbortSignal): Promise<void>;
  close(): void;
}

export interface SandboxOptions {
  readonly dialect: DialectName;
  /** Refuse old syntax. */
  readonly strict: boolean;
}

export type OpenSandbox = (options: SandboxOptions) => Sandbox;

/** The answer's body. A refusal is thrown, as an error that gives its reason. */
export function expectSuccess(answer: Answer): string {
  if (answer.status < 400) return answer.body;
  const { reason, hint } = readRefusal(answer);
  throw new Error([reason.replace(/\.?$/, "."), hint].filter(Boolean).join(" "));
}
