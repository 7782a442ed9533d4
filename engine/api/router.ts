import {
  badRequest,
  didYouMean,
  EngineError,
  Fault,
  illegalArgument,
  unsupported,
} from "../errors";
import { refusalOf, ruleFor, rulesFor } from "../parameters";
import { conventions } from "../runtime";
import type { Dialect, RouteFamily } from "./dialect";
import type { Route } from "./route";
import type { UrlParameters } from "./url-parameters";
import { leftOut } from "./left-out";

/** Every API takes these. */
const COMMON_PARAMETERS = [
  ...["pretty", "filter_path", "human", "error_trace", "format"],
  ...["source", "source_content_type"],
];

export interface RouteMatch {
  readonly route: Route;
  readonly path: Record<string, string>;
}

interface Pattern {
  readonly route: Route;
  readonly parts: readonly string[];
  /** A digit for each part, 0 if it is literal, so that the lowest is the most specific. */
  readonly vagueness: string;
}

export class Router {
  private readonly patterns: Pattern[] = [];
  private readonly unloaded = new Set<RouteFamily<Route>>();

  constructor(routes: Dialect<Route>["routes"]) {
    for (const each of routes) if ("cue" in each) this.unloaded.add(each);
    this.add(routes.filter((each): each is Route => !("cue" in each)));
  }

  async find(method: string, pathname: string): Promise<RouteMatch> {
    const parts = pathname.split("/").filter(Boolean).map(decodePart);
    await this.load(({ cue }) => cue.test(`/${parts.join("/")}`));
    const fitting = this.patterns.filter((pattern) => fits(pattern, parts));
    const pattern = fitting.find(({ route }) => route.methods.includes(method));
    if (pattern) {
      const path: Record<string, string> = {};
      pattern.parts.forEach((part, at) => {
        if (isNamed(part)) path[part.slice(1, -1)] = parts[at];
      });
      if (ruleFor("api", path.index ?? "")?.kind !== "lacking")
        return { route: pattern.route, path };
    }
    const rule = parts.map((part) => ruleFor("api", part)).find(Boolean);
    if (rule?.kind === "lacking")
      throw leftOut(parts) ?? unsupported(`the API [${method} ${pathname}]`);
    const hint = rule?.kind === "refused" ? rule.hint : undefined;
    if (fitting.length === 0) {
      await this.load(() => true);
      throw badRequest(Fault.noRoute, `No API answers [${method} ${pathname}]`, {
        hint: hint ?? this.nearestApi(parts),
      });
    }
    const allowed = [...new Set(fitting.flatMap(({ route }) => route.methods))].join(", ");
    const reason = `[${pathname}] does not take ${method}; it takes [${allowed}]`;
    throw new EngineError(405, Fault.wrongMethod, reason, { hint });
  }

  private async load(isWanted: (family: RouteFamily<Route>) => boolean): Promise<void> {
    for (const family of this.unloaded) {
      if (!isWanted(family)) continue;
      this.add(await family.load());
      this.unloaded.delete(family);
    }
  }

  private add(routes: readonly Route[]): void {
    for (const route of routes) {
      for (const path of route.paths) {
        const parts = path.split("/").filter(Boolean);
        const vagueness = parts.map((part) => Number(isNamed(part))).join("");
        this.patterns.push({ route, parts, vagueness });
      }
    }
    this.patterns.sort((a, b) => a.vagueness.localeCompare(b.vagueness));
  }

  private nearestApi(parts: readonly string[]): string | undefined {
    const names = new Set(this.patterns.flatMap((pattern) => pattern.parts));
    const unknown = parts.findLast((part, at) => !names.has(part) && (at > 0 || part[0] === "_"));
    return unknown && didYouMean(unknown, names);
  }
}

/** No parameter is ignored: an unknown one is refused, as on the real server. */
export function checkParameters(route: Route, url: UrlParameters): void {
  const rules = rulesFor(`url:${route.paths[0]}`);
  for (const name of url.names()) {
    const hint = refusalOf(rules, name, "the URL");
    if (hint) throw illegalArgument(`This API has no URL parameter [${name}]`, { hint });
    if (route.parameters?.includes(name) || rules?.[name]?.kind === "inert") continue;
    const isOtherFormat = name === "format" && !/^(json|yaml)$/.test(url.string(name) ?? "");
    if (isOtherFormat || route.unsupportedParameters?.includes(name)) {
      throw unsupported(`the URL parameter [${name}]`);
    }
    if (COMMON_PARAMETERS.includes(name)) continue;
    throw illegalArgument(`This API has no URL parameter [${name}]`, {
      hint: didYouMean(name, [...(route.parameters ?? []), ...COMMON_PARAMETERS]),
    });
  }
}

export function checkBodyIsTaken({ methods, paths, body: keys }: Route, body: string): void {
  if (keys || !conventions().refusesStrayBody || !/\S/.test(body)) return;
  if (
    methods.includes("POST") ||
    methods.includes("PUT") ||
    /^\/_(search|scorebook)/.test(paths[0])
  )
    return;
  throw illegalArgument("This API takes no body", { hint: "To send a query, use `_search`." });
}

function isNamed(part: string): boolean {
  return part.startsWith("{");
}

function fits(pattern: Pattern, parts: readonly string[]): boolean {
  return (
    pattern.parts.length === parts.length &&
    pattern.parts.every((part, at) => isNamed(part) || part === parts[at])
  );
}

function decodePart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw illegalArgument(`The path holds a broken percent escape: [${part}]`);
  }
}
