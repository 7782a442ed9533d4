import { badRequest, Fault } from "../../errors";
import { printExplanation } from "../../queries/primitives";
import { EMPTY_SEARCH, SearchShard } from "../../search";
import { Fetcher } from "../../hits/fetch/fetcher";
import { SOURCE_PARAMETERS, sourceFromUrl } from "../source-option";
import type { ApiRequest, Route } from "../route";
import { soleQuery, URL_QUERY_PARAMETERS } from "./url-query";

export const explainRoute: Route = {
  methods: ["GET", "POST"],
  paths: ["/{index}/_explain/{id}"],
  help: "Shows how a query scores one document, or why it does not match.",
  parameters: [
    ...URL_QUERY_PARAMETERS,
    ...SOURCE_PARAMETERS,
    "stored_fields",
    "routing",
    "preference",
  ],
  handle(request) {
    const query = soleQuery(request, "_explain");
    if (!query) throw badRequest(Fault.invalidRequest, "[_explain] needs a query");
    const id = request.path.id!;
    const resolved = request.catalog.single(request.path.index!);
    const { index } = resolved;
    const routing = request.url.string("routing") ?? resolved.routing?.[0];
    const identity = { _index: index.name, _id: id };
    if (!index.get(id, routing)) return { status: 404, body: { ...identity, matched: false } };

    const number = index.shardsFor(routing ?? id).find((each) => index.shards[each].find(id) >= 0)!;
    const shard = new SearchShard(request, { ...resolved, number }, { query });
    const doc = shard.store.find(id);
    const explanation = shard.main.weight.explain(doc);
    const get = documentAsked(request, shard, doc);
    return {
      body: {
        ...identity,
        matched: explanation.isMatch,
        explanation: printExplanation(explanation),
        get,
      },
    };
  },
};

/** The parts of the document that the URL asks for, if it asks for any. */
function documentAsked({ url }: ApiRequest, shard: SearchShard, doc: number): unknown {
  const [_source, stored_fields] = [sourceFromUrl(url), url.list("stored_fields")];
  if (!_source && !stored_fields) return undefined;
  const options = {
    ...EMPTY_SEARCH,
    _source,
    stored_fields,
    seq_no_primary_term: true,
  };
  const { primitive, weight } = shard.main;
  const fetcher = new Fetcher(shard, options, {
    primitive,
    explain: (each) => weight.explain(each),
  });
  const hit = fetcher.fetch(doc, null, undefined);
  const { _seq_no, _primary_term, _routing, fields } = hit;
  return { _seq_no, _primary_term, _routing, found: true, _source: hit._source, fields };
}
