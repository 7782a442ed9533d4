import { hits, ids, status } from "./readers";

export const CHANGING_DATA = {
  updates: [["The answer is a 409", 2, status, 409]],
  reindexing: [
    ["The bicycle is missing", 1, ids, ["3"]],
    [
      "now finds the bicycle too",
      5,
      (answer) => hits(answer).map(({ _source }) => _source.kg),
      ["14", "7"],
    ],
  ],
  "nested-or-joined": [
    ["The two about bread", 0, ids, ["q1", "q2"]],
    ["They are the same two", 1, ids, ["q1", "q2"]],
    ["the last of five", 3, ids, ["a9", "a7", "a10", "a8", "a11"]],
  ],
};
