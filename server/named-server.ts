import { type DialectName, isDialectName } from "@/engine/dialects/names";
import type { Target } from "@/lib/targets/target";
import { CommandError } from "./command-error";
import { createUrlTarget } from "./url-target";

const BASE_NAME = /(?<=\/api\/)[^/]+(?=\/?$)/;

/** `engine` or a dialect, if the URL is one of a Scorebook server's base URLs. */
function baseNameOf(url: URL): string | undefined {
  const name = BASE_NAME.exec(url.pathname)?.[0];
  return name === "engine" || isDialectName(name) ? name : undefined;
}

export function isScorebookUrl(url: URL): boolean {
  return baseNameOf(url) !== undefined;
}

function inDialect(url: URL, dialect: DialectName): URL {
  const name = baseNameOf(url);
  if (name !== "engine" && name !== dialect) {
    throw new CommandError(
      `--dialect ${dialect} cannot change what the server at --url is. Leave it out, or give a Scorebook server's /api/engine.`,
    );
  }
  return Object.assign(new URL(url), { pathname: url.pathname.replace(BASE_NAME, dialect) });
}

/** The server that a command's `--url` and `--dialect` name. */
export function namedServer(url: URL, dialect?: DialectName): Target {
  // The token is a Scorebook server's, and no cluster should see it.
  const token = isScorebookUrl(url) && !url.password ? process.env.SCOREBOOK_TOKEN : undefined;
  const target = createUrlTarget(dialect ? inDialect(url, dialect) : url, {
    authorization: token && `Bearer ${token}`,
  });
  return {
    request: (...request) =>
      target.request(...request).catch(({ code, message }: NodeJS.ErrnoException) => {
        const advice =
          code === "ECONNREFUSED"
            ? " Start a server with `scorebook serve`, or name one with --url."
            : "";
        throw new Error(`No answer from ${url.origin}: ${message || code}.${advice}`);
      }),
  };
}
