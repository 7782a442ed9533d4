import type { Answer } from "@/lib/targets/target";

export const JSON_TYPE: string = "application/json; charset=UTF-8";

/** A request that the server itself turns down. It is answered in the shape of an engine's error. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    reason: string,
    private readonly details: { hint?: string; headers?: Record<string, string> } = {},
  ) {
    super(reason);
  }

  get answer(): Answer {
    const cause = { type: this.type, reason: this.message, hint: this.details.hint };
    return {
      status: this.status,
      headers: { "content-type": JSON_TYPE, ...this.details.headers },
      body: JSON.stringify({ error: { root_cause: [cause], ...cause }, status: this.status }),
    };
  }
}

export function forbidden(reason: string, hint?: string): Refusal {
  return new Refusal(403, "security_exception", reason, { hint });
}

export function notFound(reason: string, hint?: string): Refusal {
  return new Refusal(404, "resource_not_found_exception", reason, { hint });
}

export function tooBusy(reason: string): Refusal {
  return new Refusal(429, "rejected_execution_exception", reason, {
    hint: "Wait a moment, and send it again.",
    headers: { "retry-after": "1" },
  });
}
