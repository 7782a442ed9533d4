import { badValue, errorType, first, ids, last, names, scores, total } from "./readers";

export const FIRST_STEPS = {
  "first-search": [
    [
      "All four titles",
      0,
      (answer) => [total(answer), first(answer), last(answer)],
      [4, "Sea Glass", "A Short History of the North Sea"],
    ],
    ["has both words and comes first", 1, first, "The Winter Sea"],
    [
      "that book goes to the top",
      1,
      ids,
      ["4", "2", "1", "10", "3"],
      ["winter sea", "lighthouse sea"],
    ],
    ["The total is still 16", 2, (answer) => [total(answer), ...scores(answer)], [16, 1, 1, 1]],
  ],
  "documents-and-mappings": [["The error is a", 5, errorType, badValue]],
  "query-tree": [
    ["so it has gone", 1, (answer) => names(answer).includes("Death in the Garden"), false],
  ],
};
