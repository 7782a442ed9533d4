import { Refusal } from "../http/refusal";
import { inMegabytes } from "../limits";

export function timedOut(seconds: number): Refusal {
  const reason = `The request was stopped at the server's time limit of ${seconds} s`;
  return new Refusal(504, "timeout_exception", reason, {
    hint: "Ask for less at once, or raise --timeout. A stopped bulk may have written some of its documents.",
  });
}

export function outOfMemory(limitBytes: number): Refusal {
  const reason = `The request would take the engine past its memory limit of ${inMegabytes(limitBytes)}`;
  return new Refusal(429, "circuit_breaking_exception", reason, {
    hint: "Ask for less at once, delete an index of any dialect, or raise --memory.",
  });
}

export function engineFailed(): Refusal {
  return new Refusal(500, "internal_server_error", "The engine failed; the server's log says how");
}

export function notOpened(dialect: string): Refusal {
  const reason = `The indices of [${dialect}] could not be opened; the server's log says why`;
  return new Refusal(500, "internal_server_error", reason);
}

export function unavailable(reason: string): Refusal {
  const headers = { "retry-after": "1" };
  return new Refusal(503, "unavailable_exception", reason, { headers });
}

export function stillStarting(progress: number): Refusal {
  return unavailable(`The server is still reading its data: ${Math.floor(progress * 100)}% done`);
}
