import type { IncomingMessage, ServerResponse } from "node:http";
import type { Reply } from "./send";

/** The owner may do anything. A visitor, who exists only under `--public`, may search. */
export type Role = "owner" | "visitor";

/** A request under `/api/`, once it is past the gate. */
export interface Exchange {
  readonly method: string;
  /** What follows the route's name, as it was sent: a slash, the rest and the query string. */
  readonly path: string;
  /** `undefined` only on routes that are open to all. */
  readonly role: Role | undefined;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** Answers, throws a `Refusal`, or writes the response itself and returns nothing. */
export type ApiRoute = (exchange: Exchange) => Promise<Reply | void>;

/** Calls back if the client leaves before it has been answered. */
export function onClientLeft(response: ServerResponse, callback: () => void): void {
  if (response.closed) callback();
  else response.on("close", () => response.writableEnded || callback());
}
