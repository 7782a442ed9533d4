import type { Catalog } from "../indices/catalog";
import type { Json } from "../json";
import type { Notes } from "../old-syntax";
import type { SearchSyntax } from "../search";
import type { Dialect, RouteSummary } from "./dialect";
import type { UrlParameters } from "./url-parameters";

export interface ApiRequest {
  readonly method: string;
  /** The path's `{named}` parts, decoded. */
  readonly path: Readonly<Record<string, string | undefined>>;
  readonly url: UrlParameters;
  /** The body as sent; empty if there is none. */
  readonly text: string;
  /** The body, parsed once; `undefined` if there is none. */
  json(): Json | undefined;
  readonly catalog: Catalog;
  readonly dialect: Dialect;
  readonly syntax: SearchSyntax;
  /** Where old syntax is noted as it is read. Absent where it is refused. */
  readonly oldSyntax: Notes | undefined;
  /** Epoch milliseconds, fixed for the whole request. */
  readonly now: number;
  /** Whole milliseconds so far, for `took`. */
  took(): number;
  /** For a body that is known only now, as a rendered template is. Call it before running that. */
  loadPartsFor(text: string): Promise<void>;
}

/** `body` is anything that `printJson` prints; `text` is sent as plain text instead. */
export interface ApiReply {
  /** Default: 200. */
  readonly status?: number;
  readonly body?: unknown;
  readonly text?: string;
}

export interface Route extends RouteSummary {
  /** Refuses old syntax in any mode, because its answer edits the request's text. */
  readonly isModernOnly?: boolean;
  /** As much of the body as may ask for a part of the engine. Default: all of it. */
  cuesIn?(body: string): string;
  handle(request: ApiRequest): ApiReply | Promise<ApiReply>;
}
