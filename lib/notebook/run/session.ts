import type { MatchedWords } from "../../answers/matched-words";
import type { PlainRequest } from "../../console";
import type { Answer, RequestOptions, Target } from "../../targets/target";
import type { History } from "./plan";

export interface TimedAnswer {
  readonly answer: Answer;
  /** For this request alone, without what had to run before it. */
  readonly milliseconds: number;
  /** Added by `forDisplay`. */
  readonly matchedWords?: readonly MatchedWords[];
  /** Added by `refreshing`: what it sent afterwards, and why that failed if it did. */
  readonly refresh?: { readonly request: PlainRequest; readonly failure?: string };
  /** Of the writes that were replayed before it, those that did not take effect. */
  readonly failedBefore?: readonly FailedWrite[];
}

export interface FailedWrite {
  /** The write's key. */
  readonly key: string;
  readonly reason: string;
}

/** How far the work before a request has come. */
export interface Progress {
  readonly label: string;
  readonly done: number;
  readonly total: number;
}

export interface SendOptions extends RequestOptions {
  readonly onProgress?: (progress: Progress) => void;
}

/** Answers the requests of one notebook, each as of a place in it. */
export interface Session {
  /** Whether a changed write can be followed with no noticeable wait. */
  readonly isLight: boolean;
  send(history: History, request: PlainRequest, options?: SendOptions): Promise<TimedAnswer>;
  close(): void;
}

export async function sendTimed(
  target: Target,
  { method, path, body }: PlainRequest,
  signal?: AbortSignal,
): Promise<TimedAnswer> {
  signal?.throwIfAborted();
  const start = performance.now();
  const answer = await target.request(method, path, body || undefined, { signal });
  return { answer, milliseconds: performance.now() - start };
}

/** A server or a cluster keeps its own state, so nothing is sent but what is asked for. */
export function directSession(target: Target): Session {
  return {
    isLight: false,
    send: (_history, request, options) => sendTimed(target, request, options?.signal),
    close: () => undefined,
  };
}
