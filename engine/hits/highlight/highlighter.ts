import type { TokenStream } from "../../analysis/analyzer";
import { illegalArgument, unsupported } from "../../errors";
import { type Field, isAnalyzed, isTokenized, isUntokenized } from "../../mapping/field";
import { type Sought, soughtBy } from "../../queries";
import type { Primitive } from "../../queries/primitives";
import { conventions, definePart } from "../../runtime";
import { fetchedValues } from "../source/fetched-values";
import type { HitSource } from "../source/hit-source";
import { checkLimit } from "../../shards/limits";
import type { SearchShard } from "../../shards/search-shard";
import type { HighlightJob } from "./highlight-job";
import type { HighlightOptions, HighlightSettings } from "./highlight-options";
import { plainFragments } from "./plain";
import { canFollow, isDemanding } from "./query-matches";
import { unifiedFragments, unifiedSought } from "./unified";

const fastVector = definePart(/fvh/, () => import("./fast-vector"));

const DEFAULT_FRAGMENT_SIZE = 100;
const DEFAULT_FRAGMENT_COUNT = 5;
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  '"': "&quot;",
  "<": "&lt;",
  ">": "&gt;",
  "'": "&#x27;",
  "/": "&#x2F;",
};

/** Gives a hit's `highlight`, or `undefined` if no field has anything to show. */
export function highlighter(
  shard: SearchShard,
  { fields, escapesHtml }: HighlightOptions,
  query: Primitive,
): (hit: HitSource) => Map<string, string[]> | undefined {
  const { mapping } = shard.index;
  const jobs = new Map<string, { field: Field; job: HighlightJob }>();
  for (const { pattern, settings } of fields) {
    const own = settings.highlight_query?.bind(shard.newContext()) ?? query;
    const isPattern = pattern.includes("*");
    for (const name of isPattern ? mapping.fieldNames(pattern) : [pattern]) {
      const field = mapping.field(name);
      if (!field || (isPattern && (!isAnalyzed(field) || field.computedFetcher))) continue;
      if (settings.type === "fvh" && isPattern && !hasOffsetVectors(field)) continue;
      const jobOf = (each: Field): HighlightJob => jobFor(shard, each, own, settings, escapesHtml);
      const isCombined = settings.type === "fvh" || conventions().unifiesMatchedFields;
      const others = isCombined ? settings.matched_fields : undefined;
      const matchedFields = others?.flatMap((each) => mapping.field(each) ?? []).map(jobOf);
      jobs.set(name, { field, job: { ...jobOf(field), matchedFields } });
    }
  }
  return (hit) => {
    const found = new Map<string, string[]>();
    for (const [name, { field, job }] of jobs) {
      const fragments = fragmentsOf(shard, field, job, hit);
      if (fragments.length > 0) found.set(name, fragments);
    }
    return found.size > 0 ? found : undefined;
  };
}

function hasOffsetVectors(field: Field): boolean {
  return isTokenized(field) && Boolean(field.termVector?.includes("positions_offsets"));
}

function fragmentsOf(
  shard: SearchShard,
  field: Field,
  job: HighlightJob,
  hit: HitSource,
): string[] {
  const { index } = shard;
  const { type = "unified", no_match_size = 0, max_analyzer_offset } = job.settings;
  if (type === "fvh" && !hasOffsetVectors(field))
    throw illegalArgument(`[fvh] needs [${field.name}] to have term vectors with offsets`);
  if (type !== "unified" && type !== "plain" && type !== "fvh")
    throw illegalArgument(`There is no highlighter called [${type}]`);
  // The real server would show the value's bytes, in hexadecimal.
  if (
    type === "plain" &&
    no_match_size > 0 &&
    isUntokenized(field) &&
    field.isStored &&
    !job.settings.force_source
  )
    throw unsupported("[no_match_size] in the [plain] highlighter on a stored keyword");
  if (
    type === "unified" &&
    no_match_size <= 0 &&
    !job.matched &&
    !job.matchedFields &&
    unifiedSought(job).length === 0
  )
    return [];

  const values = (
    field.isStored && !job.settings.force_source
      ? hit.storedValues(field)
      : (field.computedFetcher?.(undefined)(shard, hit.doc) ?? fetchedValues(field, hit.visible))
  ).map(String);
  if (values.length === 0) return [];
  const hasOffsets =
    isTokenized(field) &&
    (field.indexOptions === "offsets" || field.termVector?.includes("offsets"));
  if (hasOffsets && type !== "plain" && values.join("\0") !== hit.indexedValues(field).join("\0")) {
    // The real server lays the offsets that it kept over the other text, and marks nonsense.
    throw unsupported(
      `highlighting [${field.name}] by offsets, as its text is fetched otherwise than it was indexed`,
    );
  }
  if (type === "fvh") return fastVector().fastVectorFragments(values, job);
  const lengths = values.map(({ length }) => length);
  const length = lengths.reduce(type === "plain" ? (a, b) => Math.max(a, b) : (a, b) => a + b + 1);
  if (type === "plain" || !hasOffsets) {
    const analyzed = type === "plain" ? length : Math.min(length, max_analyzer_offset ?? length);
    checkLimit(index, "highlight.max_analyzed_offset", `The length of [${field.name}]`, analyzed);
  }
  return type === "plain" ? plainFragments(values, job) : unifiedFragments(values, job, hit.doc);
}

function jobFor(
  shard: SearchShard,
  field: Field,
  query: Primitive,
  settings: HighlightSettings,
  escapesHtml: boolean,
): HighlightJob {
  const {
    pre_tags: before = ["<em>"],
    post_tags: after = ["</em>"],
    max_analyzer_offset: reach,
  } = settings;
  if (/^th\b/.test(settings.boundary_scanner_locale ?? ""))
    throw unsupported("word boundaries in Thai");
  const isOwn = (each: Sought): boolean =>
    settings.require_field_match === false || each.field === field.name;
  const plain = (text: string): string =>
    escapesHtml ? text.replace(/[&"<>'/]/g, (sign) => ENTITIES[sign]) : text;
  const analyze = (text: string): TokenStream => {
    if (!isAnalyzed(field)) return { tokens: [], positionCount: 0 };
    const stream = field.analyzer.analyze(text);
    if (reach === undefined || settings.type === "plain") return stream;
    return { ...stream, tokens: stream.tokens.filter(({ start }) => start <= reach) };
  };
  const matched: HighlightJob["matched"] = (doc, terms) => {
    const isMatch = (part: Primitive): boolean =>
      !isDemanding(part) || shard.weigh(part).isMatch(doc);
    return soughtBy(query, { type: "matching", field: field.name, terms }, isMatch).filter(isOwn);
  };
  const followsQuery =
    conventions().highlightsMatches && settings.require_field_match !== false && canFollow(query);
  return {
    matched: followsQuery ? matched : undefined,
    sought: (highlighting) => soughtBy(query, highlighting).filter(isOwn),
    settings,
    fragmentSize: atLeastZero(settings.fragment_size) ?? DEFAULT_FRAGMENT_SIZE,
    fragmentCount: atLeastZero(settings.number_of_fragments) ?? DEFAULT_FRAGMENT_COUNT,
    isTokenized: isTokenized(field),
    positionGap: isTokenized(field) ? field.positionIncrementGap : 0,
    analyze,
    plain,
    marked: (text, number = 0) =>
      before[number % before.length] + plain(text) + after[number % after.length],
  };
}

/** To the real server, -1 means that a size was not given. */
function atLeastZero(size: number | undefined): number | undefined {
  return size === -1 ? undefined : size && Math.max(0, size);
}
