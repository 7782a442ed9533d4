import { isTokenized } from "../../mapping/field";
import type { Advice } from "./advice";
import { type Clause, fieldsOf } from "./clause";

const YES_OR_NO = ["range", "exists", "ids", "geo_distance", "geo_bounding_box"];

export function couldBeFilter(clause: Clause): Advice | undefined {
  const { query, path, role, score } = clause;
  if (role !== "bool.must" || score !== "ranks" || query.boost !== 1) return undefined;
  const fields = fieldsOf(clause);
  const isExact =
    (query.type === "term" || query.type === "terms") &&
    fields.length > 0 &&
    fields.every((each) => !isTokenized(each));
  if (!isExact && !YES_OR_NO.includes(query.type)) return undefined;
  return {
    kind: "could_be_filter",
    path: [...path, query.type],
    message: `This \`${query.type}\` only says yes or no. Under \`filter\` it finds the same documents, adds nothing to their scores, and can be cached.`,
    fixes: [{ label: "Move to filter", changes: [{ action: "move", path, key: "filter" }] }],
  };
}
