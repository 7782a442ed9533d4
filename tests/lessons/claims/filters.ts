import { distinctScores, ids, names, scores, total, varying } from "./readers";

export const FILTERS = {
  "query-and-filter-context": [
    [
      "The second clause added exactly 1",
      0,
      distinctScores,
      varying([2.4130743], [1.7480996], [2.4130743]),
    ],
    [
      "scored by their titles alone",
      1,
      distinctScores,
      varying([1.6458192], [0.7480996], [1.6458192]),
    ],
    ["every hit scores 0", 2, distinctScores, [0]],
    ["`ravi menon` finds nothing", 2, total, 0, ["Ravi Menon", "ravi menon"]],
  ],
  bool: [
    [
      "exactly twice",
      0,
      (answer) => scores(answer).map((score) => score / scores(answer)[3]),
      [2, 2, 1, 1],
    ],
    ["All three breakfasts", 1, ids, ["7", "6", "11"]],
    [
      "becomes a requirement again",
      1,
      ids,
      ["7"],
      ['"should"', '"minimum_should_match": 1, "should"'],
    ],
  ],
  "ranges-and-dates": [
    ["every hit scores 1", 0, distinctScores, [1]],
    ["Four hits go", 3, total, 8],
    ["Four hits go", 3, total, 4, ["America/New_York", "UTC"]],
  ],
  wildcard: [
    ["Then try `JK`", 0, total, 0, ["JK-*-RED", "JK"]],
    ["each hit scores the `boost`", 1, distinctScores, [2]],
    ["By default", 1, distinctScores, [2], [/,\s+"rewrite": "constant_score"/, ""]],
  ],
  nested: [["The Tides are a wrong answer", 1, names, ["The Tides", "Low Orbit"]]],
};
