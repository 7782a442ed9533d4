// The ways in which a search loses a document that its query matches.
import { floatToString } from "../../../json";
import type { Finding } from "../evidence/report";
import type { MissedDocument } from "../evidence/missed-document";
import type { Trial } from "../evidence/trial";
import { code, counted } from "../evidence/wording";

export function aliasFilter(trial: Trial, { shard }: MissedDocument): Finding {
  const { name } = shard.index;
  const { indices } = trial.options;
  const index = indices.map((each) => each.index.name).join();
  return {
    type: "alias_filter",
    reason: `The search reaches ${code(name)} through an alias, whose filter leaves the document out.`,
    changes: [{ label: `Search ${code(index)} itself`, edits: [], index }],
  };
}

export function otherShard(trial: Trial, { shard }: MissedDocument): Finding {
  return {
    type: "routing",
    reason: `The document is in shard ${shard.number}, which the search's routing or preference passes over.`,
    changes: [
      ...["routing", "preference"].flatMap((key) => trial.without(key)),
      { label: `Search ${code(shard.index.name)} itself`, edits: [], index: shard.index.name },
    ],
  };
}

export function postFilter(trial: Trial): Finding {
  return {
    type: "post_filter",
    reason:
      "`post_filter` takes the document out of the hits, after the query and the aggregations have run.",
    changes: trial.without("post_filter"),
  };
}

export function minScore(trial: Trial, missed: MissedDocument): Finding[] {
  const floor = trial.body.min_score;
  if (floor === undefined) return [];
  const score = trial.scoreOf(missed, { min_score: undefined, post_filter: undefined });
  if (score === undefined || score >= floor) return [];
  const lower = Math.floor(score * 100) / 100;
  const reason = `The document scores ${floatToString(score)}, which is below the \`min_score\` of ${floatToString(floor)}.`;
  const changes = [
    ...(lower > 0 ? [trial.setting("min_score", lower, `Lower \`min_score\` to ${lower}`)] : []),
    ...trial.without("min_score"),
  ];
  return [{ type: "min_score", reason, changes }];
}

const CUTS: ReadonlyMap<string, string> = new Map([
  ["search_after", "it sorts before the place where `search_after` starts"],
  ["collapse", "`collapse` keeps only the best hit of its group"],
  ["terminate_after", "`terminate_after` stops the search before it is reached"],
  ["slice", "it is in another `slice`"],
]);

/** For a document that is counted among the hits, and is not listed. */
export function paging(trial: Trial, missed: MissedDocument): Finding {
  const { from, size } = trial.body;
  const finding = (reason: string, changes: Finding["changes"]): Finding => ({
    type: "paging",
    reason,
    changes,
    mustList: true,
  });
  if (trial.body.suggest && !trial.body.query && trial.page.total === 0) {
    const reason = "A search with `suggest` and no `query` gives only suggestions, and no hits.";
    return { type: "suggest_only", reason, changes: [] };
  }
  const rank = trial.deepRankOf(missed);
  if (rank !== undefined && rank > from && rank <= from + size) {
    const reason = `The document is hit ${rank}, until a response processor of the search pipeline takes it out.`;
    return { type: "search_pipeline", reason, changes: [] };
  }
  if (rank !== undefined) {
    const shown = size === 0 ? "`size` is 0" : `the page holds hits ${from + 1} to ${from + size}`;
    const start = size === 0 ? from : Math.floor((rank - 1) / size) * size;
    const turn = trial.setting("from", start, `Turn to its page, with \`from\` ${start}`);
    const grow = trial.setting("size", rank - from, `List ${counted(rank - from, "hit")}`);
    const isNear = rank > from && rank - from <= 100;
    return finding(
      `The document matches, and is hit ${rank}, but ${shown}.`,
      isNear ? [grow, turn] : [turn],
    );
  }
  for (const [key, cut] of CUTS) {
    const changes = trial.without(key);
    if (changes.some((change) => trial.after(change).deepRankOf(missed) !== undefined)) {
      return { ...finding(`The document matches, but ${cut}.`, changes), mustList: false };
    }
  }
  return finding(`The document matches, but is not among the first ${trial.depth} hits.`, []);
}
