// The ways in which Elasticsearch 1.x could run a `filtered` query, by the rules of its manual.
import type { Cursor } from "./cursors";
import type { FilterForm, Sides } from "./sides";
import { END, type Trace } from "./trace";

/** What a strategy comes down to, once it has seen the filter. */
export type Method =
  "leap_frog_query_first" | "leap_frog_filter_first" | "query_first" | "random_access";

export interface Choice {
  readonly ran: Method;
  /** Why the strategy gave way to `leap_frog_query_first`. */
  readonly fallback?: "no_random_access" | "no_early_match";
}

export function defaultStrategy(form: FilterForm): string {
  return form === "test" ? "query_first" : "random_access_100";
}

/** `name` must be a strategy's. The hits go to `trace`. */
export function runStrategy(name: string, sides: Sides, trace: Trace): Choice {
  const filter = sides.filterCursor(trace);
  const choice = choose(name, sides.form, filter);
  const check = sides.check(trace);
  const query = sides.queryCursor(trace, choice.ran === "random_access" ? check : undefined);
  if (choice.ran === "leap_frog_query_first") leapFrog(query, filter, trace);
  else if (choice.ran === "leap_frog_filter_first") leapFrog(filter, query, trace);
  else {
    for (let doc = query.advance(0); doc !== END; doc = query.advance(doc + 1)) {
      if (choice.ran === "random_access" || check(doc)) trace.collect(doc);
    }
  }
  return choice;
}

function choose(name: string, form: FilterForm, filter: Cursor): Choice {
  if (name === "leap_frog_filter_first") return { ran: name };
  const ran = "leap_frog_query_first";
  if (name.startsWith("leap_frog")) return { ran };
  if (form === "postings") return { ran, fallback: "no_random_access" };
  if (name === "query_first") return { ran: name };
  // An early match is taken as a sign that the filter is dense.
  const threshold = name.slice("random_access_".length);
  const isDense = threshold === "always" || filter.advance(0) < Number(threshold);
  return isDense ? { ran: "random_access" } : { ran, fallback: "no_early_match" };
}

/** Whichever cursor is behind leaps to the other. After a hit, the leader moves on. */
function leapFrog(leader: Cursor, follower: Cursor, trace: Trace): void {
  if (follower.doc === END) return;
  leader.advance(0);
  while (leader.doc !== END && follower.doc !== END) {
    if (follower.doc < leader.doc) follower.advance(leader.doc);
    else if (leader.doc < follower.doc) leader.advance(follower.doc);
    else {
      trace.collect(leader.doc);
      leader.advance(leader.doc + 1);
    }
  }
}
