import type { Conventions } from "../conventions";
import type { IndexTypes } from "../indices/live-index";
import type { ProcessorType } from "../ingest";
import type { Registry } from "../parameters";
import type { SearchSyntax } from "../search";
import type { ParameterTable } from "../parameters";

/** An API, without its handler. */
export interface RouteSummary {
  readonly methods: readonly string[];
  /** Such as `/{index}/_doc/{id}`. A literal part wins over a named one. */
  readonly paths: readonly string[];
  /** One line, shown in completion and on the page of supported features. */
  readonly help: string;
  /** URL parameters that the handler reads, or that cannot change an answer. Others are a 400. */
  readonly parameters?: readonly string[];
  /** URL parameters that a real server has and Scorebook lacks: a 501. */
  readonly unsupportedParameters?: readonly string[];
  /** The keys of its body, for completion. The vocabulary itself knows those of the common APIs. */
  readonly body?: ParameterTable;
}

/** APIs that are loaded before a request whose path matches `cue`. */
export interface RouteFamily<Route> {
  readonly cue: RegExp;
  load(): Promise<readonly Route[]>;
}

export function routesOnDemand<Route>(
  cue: RegExp,
  load: RouteFamily<Route>["load"],
): RouteFamily<Route> {
  return { cue, load };
}

/** Loads every family. */
export async function allRoutes<Route extends RouteSummary>({
  routes,
}: Dialect<Route>): Promise<Route[]> {
  const loaded = await Promise.all(routes.map((each) => ("cue" in each ? each.load() : [each])));
  return loaded.flat();
}

/** All that makes one server answer otherwise than another. No other code asks which server it is. */
export interface Dialect<Route extends RouteSummary = RouteSummary>
  extends IndexTypes, Omit<SearchSyntax, "oldSyntax"> {
  /** Such as `opensearch-2`. */
  readonly name: string;
  /** Such as `OpenSearch 2.19`. */
  readonly title: string;
  /** The `version` of `GET /`, by which clients know the server. */
  readonly version: Readonly<Record<string, string | boolean>>;
  /** Sent with every answer. Names are in lower case. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether no node can confirm a feature, by its family in the vocabulary or `api` and its path. */
  isFromManual?(family: string, name: string): boolean;
  readonly routes: readonly (Route | RouteFamily<Route>)[];
  readonly conventions: Conventions;
  /** A part: what its ingest pipelines are made of. */
  readonly processors: () => Registry<ProcessorType>;
}
