import { EngineError } from "../../../errors";
import { type Json, JsonObject } from "../../../json";
import { parseQuery } from "../../../queries";
import type { Hit, SearchBody, SearchEnvironment, SearchOptions } from "../../../search";
import { atPointInTime, pipelineFor, searchPlainly } from "../../../search/run-search";
import { Search, type SearchRequest } from "../../../search/search";
import { attempt } from "./clause";
import type { Change } from "./report";
import type { MissedDocument } from "./missed-document";
import { applyEdits, JsonText } from "./text-edits";
import { code } from "./wording";

/** How far down the hits a document is looked for. */
const MAX_SOUGHT_RANK = 10_000;
const NO_HITS = { total: undefined, max_score: null, hits: [] };

/** A search as it is sent. */
export interface SearchText {
  readonly index: string | undefined;
  readonly parameters: ReadonlyMap<string, string>;
  readonly body: string;
}

export interface ReadSearch {
  readonly json: Json | undefined;
  readonly body: SearchBody;
  readonly options: SearchOptions;
}

interface Page {
  readonly hits: readonly Hit[];
  readonly total: number;
}

/** A search, as written or with a change, that is run for its hits alone. */
export class Trial implements SearchRequest {
  readonly source: JsonText;
  /** As the shards get it: after its pipeline has changed it, and fused its `hybrid` query. */
  readonly body: SearchBody;
  readonly options: SearchOptions;
  readonly json: Json | undefined;
  private own: Page | EngineError | undefined;

  constructor(
    readonly environment: SearchEnvironment,
    private readonly sent: SearchText,
    private readonly read: (sent: SearchText) => ReadSearch,
  ) {
    const { json, ...written } = read(sent);
    const { body, options } = atPointInTime({ environment, ...written });
    // Without its aggregations, a search that suggests could seem to do nothing else.
    const suggest = body.aggs?.length ? undefined : body.suggest;
    let settled: SearchBody = { ...body, suggest, aggs: undefined, profile: false };
    const pipeline = pipelineFor(environment, settled, options);
    if (pipeline) {
      this.own = attempt(() =>
        pipeline(environment, settled, options, (piped) => {
          settled = piped;
          return searchPlainly(environment, { ...piped, track_total_hits: Infinity }, options);
        }),
      );
    }
    this.source = new JsonText(sent.body, json);
    this.json = json;
    this.body = settled;
    this.options = options;
  }

  get page(): Page {
    this.own ??= this.run({});
    if (this.own instanceof EngineError) throw this.own;
    return this.own;
  }

  /** Whether the search with a change is valid, and has the document among its hits. */
  finds(change: Change, missed: MissedDocument): boolean {
    return attempt(() => this.after(change).scoreOf(missed) !== undefined) === true;
  }

  /** How many hits can be looked through. */
  get depth(): number {
    const windows = this.options.indices.map(({ index }) =>
      index.settings.integer("max_result_window"),
    );
    return Math.min(MAX_SOUGHT_RANK, ...windows);
  }

  after({ edits, index = this.sent.index, parameters: changed = {} }: Change): Trial {
    const parameters = new Map(this.sent.parameters);
    for (const [key, value] of Object.entries(changed)) {
      if (value === null) parameters.delete(key);
      else parameters.set(key, value);
    }
    const body = applyEdits(this.sent.body, edits);
    return new Trial(this.environment, { index, parameters, body }, this.read);
  }

  /** From 1, if the document is on the page. */
  rankOf(missed: MissedDocument): number | undefined {
    const position = positionOf(missed, this.page);
    return position < 0 ? undefined : this.body.from + position + 1;
  }

  /** The same on any page, up to `depth`. */
  deepRankOf(missed: MissedDocument): number | undefined {
    return positionOf(missed, this.run({ from: 0, size: this.depth })) + 1 || undefined;
  }

  /** Its score before any `rescore`, if it is one of the hits on any page. */
  scoreOf(missed: MissedDocument, changed: Partial<SearchBody> = {}): number | undefined {
    if (this.body.hitCount) {
      // Narrowed to the document, a fusion would list it even from beyond its window.
      const all = this.run({ ...changed, from: 0, size: this.depth, collapse: undefined });
      return all.hits[positionOf(missed, all)]?.score;
    }
    const { post_filter: own } = { ...this.body, ...changed };
    const { index, store } = missed.shard;
    const filter = [
      JsonObject.of({ ids: JsonObject.of({ values: [store.id(missed.doc)] }) }),
      JsonObject.of({ term: JsonObject.of({ _index: index.name }) }),
      ...(own ? [own.json] : []),
    ];
    const page = this.run({
      ...changed,
      post_filter: parseQuery(
        JsonObject.of({ bool: JsonObject.of({ filter }) }),
        this.environment.syntax,
      ),
      ...{ from: 0, size: Math.min(index.shards.length, this.depth), sort: [], rescore: [] },
      ...{ search_after: undefined, collapse: undefined, terminate_after: 0 },
    });
    return page.hits[positionOf(missed, page)]?.score;
  }

  /** Sets a key where it stands already: in the URL, or else in the body. */
  setting(key: string, value: number, label: string): Change {
    const { json, sent, source } = this;
    return json instanceof JsonObject && !sent.parameters.has(key)
      ? { label, edits: source.set(json, key, value) }
      : { label, edits: [], parameters: { [key]: String(value) } };
  }

  /** Removes a key from the body and the URL. Empty if neither has it. */
  without(key: string): Change[] {
    const edits = this.json instanceof JsonObject ? this.source.remove(this.json, key) : [];
    const parameters = this.sent.parameters.has(key) ? { [key]: null } : undefined;
    return edits.length > 0 || parameters
      ? [{ label: `Remove ${code(key)}`, edits, parameters }]
      : [];
  }

  private run(changed: Partial<SearchBody>): Page {
    const search = new Search(
      this.environment,
      { ...this.body, ...changed },
      this.options,
      false,
      this,
    );
    return search.onShards((shards) => {
      const results = shards.map((shard) =>
        shard.guard(() => search.phaseOf(shard).run(search.listing, Infinity)),
      );
      const { hits } = search.page(
        shards,
        results.map(({ lead }) => lead),
        [],
      );
      const total = results.reduce((sum, result) => sum + result.total, 0);
      return { hits, total, answer: search.answer(shards, results, NO_HITS) };
    });
  }
}

function positionOf({ shard, doc }: MissedDocument, { hits }: Page): number {
  return hits.findIndex((hit) => hit.shard.store === shard.store && hit.doc === doc);
}
