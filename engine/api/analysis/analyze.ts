import { Assembly } from "../../analysis/assembly";
import type { Pipeline } from "../../analysis/pipeline";
import { didYouMean, illegalArgument } from "../../errors";
import type { Index } from "../../indices/contracts";
import type { JsonObject } from "../../json";
import { isAnalyzed, isTokenized } from "../../mapping/field";
import type { ApiReply, ApiRequest } from "../route";
import { type AnalyzeBody, readAnalyzeBody } from "./analyze-body";
import { explainAnalysis } from "./explain";
import { type TokenDetails, TokenList } from "./token-list";

/** The default of the index setting `analyze.max_token_count`. */
export const MAX_ANALYZE_TOKENS: number = 10_000;

const GAP_IN_AN_INDEX = 100;

interface Choice {
  readonly pipeline: Pipeline;
  readonly positionGap: number;
}

/** With `opensAny`, it explains, and a built-in analyzer shows its stages as a custom one does. */
export function analyze(request: ApiRequest, opensAny: boolean = false): ApiReply {
  const json = request.json();
  const body = readAnalyzeBody(json, request.path.index !== undefined);
  const index =
    request.path.index === undefined ? undefined : request.catalog.single(request.path.index).index;
  const { pipeline, positionGap } = choose(
    body,
    json as JsonObject,
    index,
    assemblyOf(index, request),
  );
  const gaps = { position: positionGap, offset: pipeline.options.offsetGap ?? 1 };
  const maxTokens = index?.settings.integer("analyze.max_token_count") ?? MAX_ANALYZE_TOKENS;
  const newList = (details?: TokenDetails): TokenList => new TokenList(gaps, maxTokens, details);
  if (body.explain || opensAny) {
    return { body: { detail: explainAnalysis(pipeline, body, newList, opensAny) } };
  }
  const list = newList();
  for (const text of body.text) list.add(pipeline.run(text));
  return { body: { tokens: list.tokens } };
}

function assemblyOf(index: Index | undefined, { dialect }: ApiRequest): Assembly {
  if (!index) return new Assembly(dialect.analysis());
  if (index.analysis instanceof Assembly) return index.analysis;
  const maxNgramDiff = index.settings.integer("max_ngram_diff");
  return new Assembly(dialect.analysis(), undefined, {
    maxNgramDiff,
    maxShingleDiff: index.settings.integer("max_shingle_diff"),
  });
}

function choose(
  body: AnalyzeBody,
  object: JsonObject,
  index: Index | undefined,
  assembly: Assembly,
): Choice {
  const { tokenizer, filter: filters, char_filter: charFilters } = body;
  if (tokenizer !== undefined || filters.length + charFilters.length > 0) {
    // When it explains an analyzer made on the spot, the real server forgets the gap.
    const positionGap = body.explain ? 0 : GAP_IN_AN_INDEX;
    return {
      pipeline: assembly.build({ charFilters, tokenizer, filters, isOnTheSpot: true }),
      positionGap,
    };
  }
  if (body.normalizer !== undefined) {
    const pipeline = assembly.normalizer(body.normalizer);
    if (pipeline) return { pipeline, positionGap: 0 };
    const place = { object, key: "normalizer", part: "value" } as const;
    throw illegalArgument(`The index has no normalizer named [${body.normalizer}]`, { place });
  }
  const ofField =
    body.analyzer === undefined &&
    body.field !== undefined &&
    chooseByField(body.field, assembly, index);
  if (ofField) return ofField;
  const name = body.analyzer ?? (index ? "default" : "standard");
  const pipeline =
    assembly.analyzer(name) ??
    (name === "default" ? assembly.analyzer("standard")?.named(name) : undefined);
  if (pipeline && !index && name === "fingerprint") {
    // The real server has no ready-made one, and reports the class that it builds.
    return {
      pipeline: pipeline.named("org.opensearch.analysis.common.FingerprintAnalyzer"),
      positionGap: 0,
    };
  }
  if (pipeline) {
    return {
      pipeline,
      positionGap: pipeline.positionIncrementGap ?? (index ? GAP_IN_AN_INDEX : 0),
    };
  }
  throw illegalArgument(`There is no analyzer named [${name}]`, {
    place: { object, key: "analyzer", part: "value" },
    hint:
      didYouMean(name, assembly.analyzerNames()) ??
      (index ? undefined : "To use an index's own analyzer, send this to `/INDEX/_analyze`."),
  });
}

/** `undefined` for an unmapped field, which gets the default analyzer. */
function chooseByField(
  fieldName: string,
  assembly: Assembly,
  index: Index | undefined,
): Choice | undefined {
  if (!index) throw illegalArgument("[_analyze] needs an index to find a [field]");
  const field = index.mapping.field(fieldName);
  if (!field) return undefined;
  if (!isAnalyzed(field)) {
    throw illegalArgument(
      `The field [${fieldName}] is of type [${field.type}], which is not analyzed`,
    );
  }
  // Every analyzer in a mapping was made here, as a pipeline.
  const pipeline = field.analyzer as Pipeline;
  return { pipeline, positionGap: isTokenized(field) ? field.positionIncrementGap : 0 };
}
