import { ids, scores, total, varying } from "./readers";

export const UNDER_THE_HOOD = {
  "old-queries": [
    ["the first two matches", 5, ids, ["1", "3"]],
    ["The total still says 4", 5, total, varying(4, 2, 2)],
    [
      "a better one goes to the top",
      5,
      (answer) => ids(answer)[0],
      "4",
      ['"terminate_after": 2,', ""],
    ],
    ["which put typos first", 7, ids, ["3", "1", "2"]],
    ["The typo still matches, and comes last", 8, ids, ["1", "2", "3"]],
    ["a year adds exactly 1", 9, scores, [1]],
  ],
};
