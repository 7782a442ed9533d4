export interface Answer {
  readonly status: number;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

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

export type OpenSandbox = (options: { readonly strict: boolean }) => Sandbox;
