import { first, hits, ids, last, names, scores, status, varying } from "./readers";

const share = ({ explanation }) => Number(explanation.value.toFixed(2));

const lead = (answer) => scores(answer)[0] > scores(answer)[1] * 1.02;

export const SCORES = {
  "shaping-scores": [
    [
      "It puts *Winter* first",
      0,
      (answer) => hits(answer)[0]._source,
      { title: "Winter", loans: 3 },
    ],
    ["favours recent books", 3, ids, ["6", "5", "7"]],
    ["the order turns round", 3, ids, ["7", "5", "6"], ["2025", "1985"]],
  ],
  "reading-a-score": [
    ["multiply every word's share by 2.2", 1, share, varying(1.62, 0.74, 1.62)],
    ["still earns less", 1, (answer) => share(answer) < 0.74, true, ['"sea"', '"the"']],
    [
      "the only novel here, and comes third",
      4,
      (answer) => names(answer)[2],
      "The Last Train of the Night",
    ],
  ],
  "finding-nothing": [
    [
      "is hit 4",
      3,
      (answer) => names(answer)[3],
      "A Short History of the North Sea",
      ['"size": 3', '"size": 4'],
    ],
  ],
  "several-fields": [
    ["still beats the baked eggs", 0, ids, ["2", "10", "7", "9", "5"]],
    ["the eggs are above the salad", 1, ids, ["2", "7", "10", "9", "5"]],
    [
      "the eggs keep their place",
      1,
      (answer) => [lead(answer), ...ids(answer).slice(0, 3)],
      [true, "2", "7", "10"],
      ['breaker": 0', 'breaker": 0.1'],
    ],
    ["you have the sum again", 1, ids, ["2", "10", "7", "9", "5"], ['breaker": 0', 'breaker": 1']],
    ["There is *Night Train*", 3, names, ["Night Train"]],
  ],
  "script-score": [
    ["not by enough", 0, ids, ["5", "7", "6"]],
    ["those two change places", 0, ids, ["5", "6", "7"], ["_score * ", ""]],
    ["may not be negative", 0, status, 400, ["* doc['rating'].value", "- 10"]],
    ["now comes last", 2, last, "Winter"],
    ["it would be first", 2, first, "Winter", ['"unrated": 2', '"unrated": 4']],
  ],
  rescore: [
    ["and is third", 0, ids, ["5", "7", "11", "13", "6"]],
    ["moved up to second", 1, ids, ["5", "11", "7", "13", "6"]],
    ["is third again", 1, (answer) => ids(answer)[2], "11", ['size": 3', 'size": 2']],
    ["their loans alone", 2, scores, [470, 388, 12]],
    [
      "cannot be rescored",
      1,
      (answer) => "error" in answer,
      true,
      ['"rescore":', '"sort": "year", "rescore":'],
    ],
  ],
};
