import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { CommandError } from "../command-error";
import type { Role } from "../http/exchange";
import { forbidden, Refusal, tooBusy } from "../http/refusal";
import { VISITOR_BURST, VISITOR_REQUESTS_PER_SECOND } from "../limits";
import { RateLimit } from "./rate-limit";

export interface AccessOptions {
  readonly host: string;
  readonly token?: string;
  readonly public?: boolean;
}

const LOOPBACK = /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i;

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

/** The token, from a Bearer or ApiKey header, or as the password of any user. */
function offeredToken(authorization: string): string {
  const [, scheme = "", value = ""] = /^(\S+) +(.*)$/.exec(authorization) ?? [];
  if (scheme.toLowerCase() !== "basic") return value;
  const pair = Buffer.from(value, "base64").toString();
  return pair.slice(pair.indexOf(":") + 1);
}

function isFromAnotherSite({ headers }: IncomingMessage): boolean {
  const { origin, host = "" } = headers;
  if (origin !== undefined) {
    return origin.replace(/^https?:\/\//, "").toLowerCase() !== host.toLowerCase();
  }
  // Images and scripts carry no Origin. A link that the reader follows is let through.
  const site = headers["sec-fetch-site"];
  const isForeign = site === "cross-site" || site === "same-site";
  return isForeign && headers["sec-fetch-dest"] !== "document";
}

export function tokenNeeded(): Refusal {
  return new Refusal(401, "security_exception", "This server needs its token", {
    hint: "Send it as [Authorization: Bearer TOKEN], or as the password of any user name.",
    headers: { "www-authenticate": 'Basic realm="Scorebook: the password is the token"' },
  });
}

/** Decides who a request is from. Each method throws a `Refusal` for one that may not pass. */
export class Gate {
  private readonly token: Buffer | undefined;
  private readonly isPublic: boolean;
  private readonly visits: RateLimit = new RateLimit(VISITOR_REQUESTS_PER_SECOND, VISITOR_BURST);

  constructor(options: AccessOptions) {
    this.token = options.token ? digest(options.token) : undefined;
    this.isPublic = options.public ?? false;
    if (!this.token && !this.isPublic && !LOOPBACK.test(options.host)) {
      throw new CommandError(
        `--host ${options.host} lets other machines in. Set a token in SCOREBOOK_TOKEN, or add --public to give visitors read-only search.`,
      );
    }
  }

  get hasToken(): boolean {
    return this.token !== undefined;
  }

  /** `undefined` for a caller who needs the token and lacks it. */
  identify(request: IncomingMessage): Role | undefined {
    if (isFromAnotherSite(request)) throw forbidden("Another website may not use this server");
    return this.roleOf(request);
  }

  /** Other sites may ask for pages and scripts, since that is how cells are embedded. */
  admitToPages(request: IncomingMessage): void {
    if (!this.isPublic && !this.roleOf(request)) throw tokenNeeded();
  }

  admitToApi(request: IncomingMessage): Role {
    const role = this.identify(request);
    if (role !== "owner" && !this.visits.allows(request.socket.remoteAddress ?? "")) {
      throw tooBusy(`Visitors are limited to ${VISITOR_REQUESTS_PER_SECOND} requests a second`);
    }
    if (!role) throw tokenNeeded();
    return role;
  }

  private roleOf({ headers }: IncomingMessage): Role | undefined {
    if (this.token && headers.authorization) {
      return timingSafeEqual(digest(offeredToken(headers.authorization)), this.token)
        ? "owner"
        : undefined;
    }
    if (this.isPublic) return "visitor";
    if (this.token) return undefined;
    // With no token, only the name tells this machine's pages from a site whose DNS points here.
    if (LOOPBACK.test(headers.host?.replace(/:\d+$/, "") ?? "")) return "owner";
    throw forbidden(
      "This server answers only when its Host is localhost or a loopback address",
      "To serve under another name, set SCOREBOOK_TOKEN or add --public.",
    );
  }
}
