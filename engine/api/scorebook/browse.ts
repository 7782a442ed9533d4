import { illegalArgument } from "../../errors";
import type { Index } from "../../indices/contracts";
import type { ApiRequest, Route } from "../route";
import type { UrlParameters } from "../url-parameters";

const DEFAULT_PAGE_SIZE = 20;
const MAX_PAGE_SIZE = 1000;

function pageOf(url: UrlParameters): { from: number; size: number } {
  const [from, size] = [url.integer("from") ?? 0, url.integer("size") ?? DEFAULT_PAGE_SIZE];
  if (from < 0) throw illegalArgument(`[from] must be at least 0, but is [${from}]`);
  if (size >= 1 && size <= MAX_PAGE_SIZE) return { from, size };
  throw illegalArgument(`[size] must be from 1 to ${MAX_PAGE_SIZE}, but is [${size}]`);
}

function needed(url: UrlParameters, name: string): string {
  const value = url.string(name);
  if (value === undefined) throw illegalArgument(`The URL parameter [${name}] is required`);
  return value;
}

function indexOf({ catalog, path }: ApiRequest): Index {
  const { index, aliasFilters } = catalog.single(path.index!);
  if (aliasFilters.length === 0) return index;
  throw illegalArgument(
    `[${path.index}] is an alias with a filter, and has no postings of its own`,
    {
      hint: `Browse the index behind it, \`${index.name}\`.`,
    },
  );
}

const terms: Route = {
  methods: ["GET"],
  paths: ["/{index}/_scorebook/terms"],
  help: "Lists a field's terms in order, each with its frequencies and its first postings.",
  parameters: ["field", "prefix", "after", "size"],
  async handle(request) {
    const { fieldWithTerms, termsPage } = await import("../../insight/browse");
    const { url } = request;
    const index = indexOf(request);
    const field = fieldWithTerms(index, needed(url, "field"));
    const range = { prefix: url.string("prefix") ?? "", after: url.string("after") };
    return { body: termsPage(index, field, { ...range, size: pageOf(url).size }) };
  },
};

const postings: Route = {
  methods: ["GET"],
  paths: ["/{index}/_scorebook/postings"],
  help: "Lists the documents that hold a term, with its frequency and positions in each.",
  parameters: ["field", "term", "from", "size"],
  async handle(request) {
    const { fieldWithTerms, frequencies, postingsOf } = await import("../../insight/browse");
    const { url } = request;
    const index = indexOf(request);
    const field = fieldWithTerms(index, needed(url, "field"));
    const term = needed(url, "term");
    const page = postingsOf(index, field, term, pageOf(url));
    return { body: { term, ...frequencies(index.shards, field.name, term), postings: page } };
  },
};

const documents: Route = {
  methods: ["GET"],
  paths: ["/{index}/_scorebook/documents"],
  help: "Lists an index's documents in the order that it holds them.",
  parameters: ["from", "size"],
  async handle(request) {
    const { documentsPage } = await import("../../insight/browse");
    return { body: documentsPage(indexOf(request), pageOf(request.url)) };
  },
};

export const browseRoutes: readonly Route[] = [terms, postings, documents];
