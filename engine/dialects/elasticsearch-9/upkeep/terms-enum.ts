import { canMatch, INDEX_FILTER } from "../../../api/indices/can-match";
import { RESOLVE_PARAMETERS, resolveOptions } from "../../../api/indices/resolve-options";
import type { Route } from "../../../api/route";
import { duration } from "../../../dates/durations";
import { badRequest, Fault, unsupported } from "../../../errors";
import type { Index } from "../../../indices/contracts";
import { JsonObject } from "../../../json";
import { kinds, optional, readParameters, type Values } from "../../../parameters";
import { checkInterrupt } from "../../../runtime";
import { compareTerms, type TermField } from "../../../store";

const PARAMETERS = {
  field: optional(kinds.fieldName("keyword"), "The keyword field whose terms are wanted."),
  string: optional(kinds.string, "What the terms start with.", ""),
  size: optional(kinds.atLeast(0, kinds.integer), "How many terms to return.", 10),
  case_insensitive: optional(kinds.boolean, "Whether ASCII letters match in either case.", false),
  search_after: optional(kinds.string, "Only terms after this one, for the next page."),
  index_filter: INDEX_FILTER,
  timeout: optional(duration, "When a real server returns what it has found so far."),
} as const;

type Options = Values<typeof PARAMETERS>;

function firstTerms(
  terms: TermField,
  { string, size, case_insensitive, search_after: after }: Options,
): string[] {
  const fold = (text: string): string =>
    case_insensitive ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text;
  const { dictionary } = terms;
  const [ids, prefix] = [dictionary.sortedIds(), fold(string)];
  const found: string[] = [];
  const start = Math.max(
    dictionary.seek(case_insensitive ? "" : string),
    dictionary.seek(after ?? ""),
  );
  for (let at = start; at < ids.length && found.length < size; at++) {
    checkInterrupt();
    const term = dictionary.text(ids[at]);
    if (fold(term).startsWith(prefix)) {
      if (term !== after && terms.docFreq(ids[at]) > 0) found.push(term);
    } else if (!case_insensitive) break;
  }
  return found;
}

/** Text and numbers have none to give. */
function termsIn({ mapping, shards }: Index, name: string, options: Options): string[] {
  const field = mapping.field(name);
  if (
    field &&
    (/^(constant_keyword|flattened|version|ip)$/.test(field.type) || field.docValues?.isComputed)
  )
    throw unsupported(`[_terms_enum] on [${name}], which is no plain keyword field`);
  if (field?.type !== "keyword") return [];
  return shards.flatMap((shard) => {
    const terms = shard.terms(field.name);
    return terms ? firstTerms(terms, options) : [];
  });
}

export const termsEnum: Route = {
  methods: ["GET", "POST"],
  paths: ["/{index}/_terms_enum"],
  help: "Lists the terms of a keyword field that start with some text, as for autocomplete.",
  parameters: RESOLVE_PARAMETERS,
  body: PARAMETERS,
  handle(request) {
    const { catalog, path, url } = request;
    const reading = { owner: "_terms_enum", errorType: Fault.badMember };
    const options = readParameters(request.json() ?? new JsonObject(), PARAMETERS, reading);
    const { field, index_filter: filter, size } = options;
    if (field === undefined) throw badRequest(Fault.invalidRequest, "The request needs a [field]");
    const indices = catalog.resolve(path.index, resolveOptions(url)).map(({ index }) => index);
    const terms = indices
      .filter((index) => canMatch(request, index, filter))
      .flatMap((index) => termsIn(index, field, options));
    const total = indices.flatMap((index) => index.shards).length;
    return {
      body: {
        _shards: { total, successful: total, failed: 0 },
        terms: [...new Set(terms)].sort(compareTerms).slice(0, size),
        complete: true,
      },
    };
  },
};
