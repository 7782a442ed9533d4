import { distinctScores, first, ids, total } from "./readers";

export const SETS = {
  terms: [
    ["Every hit scores the `boost`", 0, distinctScores, [1]],
    ["Empty the list", 1, total, 0, ['"hat", "jumper"', ""]],
  ],
  "terms-set": [
    ["so it is left out", 1, ids, ["1", "3"]],
    ["goes straight to the top", 1, first, "Search engineer", ['"java"', '"java", "lucene"']],
  ],
};
