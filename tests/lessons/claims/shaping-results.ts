import { distinctScores, first, hits, ids, last, total } from "./readers";

const busiest = ({ aggregations: { per_day } }) =>
  per_day.buckets.reduce((a, b) => (b.doc_count > a.doc_count ? b : a)).key_as_string;
const days = ({ aggregations }) => aggregations.days.buckets;
const dayOf = ({ key_as_string }) => key_as_string.slice(5, 10);

export const SHAPING_RESULTS = {
  aggregations: [
    ["the busiest day", 3, busiest, "12 Mar"],
    [
      "the busiest day",
      3,
      busiest,
      "11 Mar",
      ['"format"', '"time_zone": "America/New_York", "format"'],
    ],
  ],
  "post-filter": [
    ["The same four hits", 0, total, 4],
    ["The same four hits", 1, total, 4],
  ],
  "sorting-and-paging": [
    ["ended at `[28, 118]`", 0, (answer) => hits(answer).at(-1).sort, [28, 118]],
  ],
  collapse: [
    [
      "The total is still 8",
      0,
      (answer) => [total(answer), ...ids(answer)],
      [8, "112", "105", "120"],
    ],
    [
      "there are five hits",
      0,
      (answer) => ids(answer).length,
      5,
      ['"field": "brand"', '"field": "colour"'],
    ],
    [
      "its two best sellers",
      1,
      (answer) => ids(hits(answer)[0].inner_hits.popular),
      ["113", "112"],
    ],
    [
      "the same three jackets",
      2,
      ({ aggregations }) => aggregations.brands.buckets.flatMap(({ dearest }) => ids(dearest)),
      ["105", "112", "120"],
    ],
  ],
  "pipeline-aggregations": [
    [
      "climbs to all 106",
      0,
      (answer) => [5, 6, 13].map((day) => days(answer)[day].so_far.value),
      [42, 42, 106],
    ],
    [
      "the steepest rise is on 9 June",
      0,
      (answer) => days(answer).map(({ so_far }) => so_far?.value),
      [undefined, 1, 0, 1, 1, -4, -5, 8, 1, 7, -6, 1, -5, -2],
      ["cumulative_sum", "derivative"],
    ],
    [
      "names 11 June",
      1,
      ({ aggregations }) => aggregations.worst,
      { value: 1486.375, keys: ["2025-06-11T00:00:00.000Z"] },
    ],
    ["Two days are left", 2, (answer) => days(answer).map(dayOf), ["06-11", "06-13"]],
  ],
  geo: [
    [
      "Lille is among the five",
      0,
      (answer) => [total(answer), last(answer), distinctScores(answer)],
      [5, "Lille", [1]],
    ],
    ["can also be the string", 0, total, 5, [/\{ "lat".*\}/, '"51.5,-0.1"']],
    ["or the list", 0, total, 5, [/\{ "lat".*\}/, "[-0.1, 51.5]"]],
    ["there are no hits", 0, total, 0, [/\{ "lat".*\}/, "[51.5, -0.1]"]],
    ["Milan is nearest", 1, first, "Milan"],
    ["Only the North of France", 2, ids, ["north-france"]],
  ],
};
