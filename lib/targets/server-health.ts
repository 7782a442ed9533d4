import { SERVER_DOWN } from "./http-target";

/** What `GET /api/health` answers. A caller who lacks a needed token learns only the first two. */
export interface ServerHealth {
  readonly status: "ready" | "starting";
  /** How much of the data folder has been read, from 0 to 1. */
  readonly progress: number;
  readonly version?: string;
  /** A visitor may only search. */
  readonly role?: "owner" | "visitor";
  /** Whether a visitor could become the owner with a token. */
  readonly canSignIn?: boolean;
  readonly cluster?: { readonly host: string; readonly allowsWrites: boolean };
}

/** True in a static export, where there is no server to look for. */
export const IS_STATIC_SITE: boolean = process.env.NEXT_PUBLIC_STATIC_SITE === "true";

/**
 * `undefined` where no Scorebook server is behind the page, as on a static host. Where there is one
 * that cannot be used just now, it rejects with a message for the reader.
 */
export async function fetchServerHealth(): Promise<ServerHealth | undefined> {
  if (IS_STATIC_SITE) return undefined;
  const signal = AbortSignal.timeout(5000);
  const response = await fetch("/api/health", { signal }).catch(() => undefined);
  // A proxy answers with a 5xx for a server that is down.
  if (!response || response.status >= 500) {
    throw new Error(`${SERVER_DOWN} If it is yours, npx scorebook serve starts it again.`);
  }
  const health = (await response.json().catch(() => undefined)) as ServerHealth | undefined;
  if (health?.role) return health;
  if (health?.progress === undefined) return undefined;
  throw new Error("The Scorebook server needs its token. Reload the page to give it.");
}
