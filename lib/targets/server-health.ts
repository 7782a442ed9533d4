import type { DialectName } from "@/engine/dialects/names";
import { SERVER_DOWN } from "./http-target";

export interface EngineHealth {
  /** A dialect is `idle` until its first use. */
  readonly status: "idle" | "starting" | "ready" | "failed";
  readonly progress: number;
}

/** What a cluster says that it is. Whatever it has not told is absent. */
export interface ClusterIdentity {
  readonly product?: "Elasticsearch" | "OpenSearch";
  readonly version?: string;
  /** The nearest. */
  readonly dialect?: DialectName;
}

export interface ClusterHealth extends ClusterIdentity {
  readonly host: string;
  readonly allowsWrites: boolean;
}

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
  /** The one for which `/api/engine` is another name. */
  readonly dialect?: DialectName;
  readonly dialects?: Readonly<Partial<Record<DialectName, EngineHealth>>>;
  readonly cluster?: ClusterHealth;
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
