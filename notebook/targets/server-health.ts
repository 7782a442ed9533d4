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

/** `undefined` where no Scorebook server is behind the page, as on a static host. */
export async function fetchServerHealth(): Promise<ServerHealth | undefined> {
  if (IS_STATIC_SITE) return undefined;
  try {
    const response = await fetch("/api/health", { signal: AbortSignal.timeout(5000) });
    const health = (await response.json()) as ServerHealth;
    return health.role ? health : undefined;
  } catch {
    return undefined;
  }
}
