import {
  badRequest,
  didYouMean,
  EngineError,
  Fault,
  illegalArgument,
  unsupported,
} from "../errors";
import { refusalOf, rulesFor } from "../parameters";
import type { Route } from "./route";
import type { UrlParameters } from "./url-parameters";

/** Every API takes these. */
const COMMON_PARAMETERS = [
  ...["pretty", "filter_path", "human", "error_trace", "format"],
  ...["source", "source_content_type"],
];

/** Path parts that name an API of the real server. Where no route takes one, the answer is 501. */
const REAL_APIS = new Set(
  `_block _cache _cat _clone _close _cluster _component_template _dangling _data_stream _field_caps
  _flush _forcemerge _index_template _ingest _list _mtermvectors _nodes _open _plugins _recovery
  _reindex _remote _remotestore _resolve _rethrottle _rollover _script_context _script_language
  _search_shards _segments _shard_stores _shrink _snapshot _split _stats _tasks _template
  _termvectors _upgrade _wlm _execute point_in_time pipeline`.split(/\s+/),
);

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
  private readonly patterns: readonly Pattern[];

  constructor(routes: readonly Route[]) {
    const patterns = routes.flatMap((route) =>
      route.paths.map((path) => {
        const parts = path.split("/").filter(Boolean);
        return { route, parts, vagueness: parts.map((part) => Number(isNamed(part))).join("") };
      }),
    );
    this.patterns = patterns.sort((a, b) => a.vagueness.localeCompare(b.vagueness));
  }

  find(method: string, pathname: string): RouteMatch {
    const parts = pathname.split("/").filter(Boolean).map(decodePart);
    const fitting = this.patterns.filter((pattern) => fits(pattern, parts));
    const pattern = fitting.find(({ route }) => route.methods.includes(method));
    if (pattern) {
      const path: Record<string, string> = {};
      pattern.parts.forEach((part, at) => {
        if (isNamed(part)) path[part.slice(1, -1)] = parts[at];
      });
      if (!REAL_APIS.has(path.index)) return { route: pattern.route, path };
    }
    if (parts.some((part) => REAL_APIS.has(part))) {
      throw unsupported(`the API [${method} ${pathname}]`);
    }
    if (fitting.length === 0) throw this.noHandler(method, pathname, parts);
    const allowed = [...new Set(fitting.flatMap(({ route }) => route.methods))].join(", ");
    const reason = `[${pathname}] does not take ${method}; it takes [${allowed}]`;
    throw new EngineError(405, Fault.wrongMethod, reason);
  }

  private noHandler(method: string, pathname: string, parts: readonly string[]): EngineError {
    const names = new Set(this.patterns.flatMap((pattern) => pattern.parts));
    const unknown = parts.findLast((part, at) => !names.has(part) && (at > 0 || part[0] === "_"));
    return badRequest(Fault.noRoute, `No API answers [${method} ${pathname}]`, {
      hint: unknown && didYouMean(unknown, names),
    });
  }
}

/** No parameter is ignored: an unknown one is refused, as on the real server. */
export function checkParameters(route: Route, url: UrlParameters): void {
  const rules = rulesFor(`url:${route.paths[0]}`);
  for (const name of url.names()) {
    const hint = refusalOf(rules, name, "the URL");
    if (hint) throw illegalArgument(`This API has no URL parameter [${name}]`, { hint });
    if (route.parameters?.includes(name)) continue;
    const isOtherFormat = name === "format" && url.string(name) !== "json";
    if (isOtherFormat || route.unsupportedParameters?.includes(name)) {
      throw unsupported(`the URL parameter [${name}]`);
    }
    if (COMMON_PARAMETERS.includes(name)) continue;
    throw illegalArgument(`This API has no URL parameter [${name}]`, {
      hint: didYouMean(name, [...(route.parameters ?? []), ...COMMON_PARAMETERS]),
    });
  }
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
