import { expect } from "vitest";
import { hits, ids, last, names, total } from "./readers";

const offered = ({ suggest }) =>
  Object.values(suggest)[0].map(({ options }) => options.map(({ text }) => text));
const fragments = (answer) =>
  hits(answer).flatMap(({ highlight = {} }) => Object.values(highlight).flat());

export const FULL_TEXT = {
  "term-and-match": [
    ["Search for `ducks`", 2, ids, ["1"], ["Slow, Ducks!", "ducks"]],
    ["try `Ducks`", 2, ids, [], ["Slow, Ducks!", "Ducks"]],
    ["the second has `slow`", 4, ids, ["1", "2"]],
  ],
  "match-options": [
    ["Add `easy`", 1, total, 0, ["lemon chicken", "easy lemon chicken"]],
    ["two of them have two", 2, total, 2],
    ["A pie beats both curries", 3, ids, ["13", "5", "9"]],
    ["now it comes last", 4, ids, ["5", "9", "13"]],
  ],
  phrases: [
    ["It takes 4", 2, total, 2, ['"slop": 1', '"slop": 3']],
    ["It takes 4", 2, last, "The Last Train of the Night", ['"slop": 1', '"slop": 4']],
    ["lifts those who have it", 3, (answer) => names(answer).indexOf("Death in the Garden"), 1],
    [
      "falls behind one that does not",
      3,
      (answer) => names(answer).indexOf("Death in the Garden"),
      2,
      [/,\s+"should"[^]*?\}\s+\}/, ""],
    ],
  ],
  suggesters: [
    ["an edit or two away", 0, offered, [["winter"], ["garden", "gardens"]]],
    [
      "leaves alone a word that the field has",
      0,
      offered,
      [[], []],
      ["wintr gardn", "winter garden"],
    ],
    ["Nothing is offered for it", 0, (answer) => offered(answer)[0], [], ["wintr", "vinter"]],
    [
      "lifts that rule",
      0,
      (answer) => offered(answer)[0],
      ["winter"],
      [/wintr([^]*"title")/, 'vinter$1, "prefix_length": 0'],
    ],
    ["put together again", 1, offered, [["the winter garden"]]],
    ["The heaviest comes first", 3, offered, [["winter garden", "wild foxes", "winter sea"]]],
    ["`gar` offers nothing", 3, offered, [[]], ['"wi"', '"gar"']],
  ],
  "query-string": [
    ["the roast and the noodle soup", 0, ids, ["3", "1"]],
    ["A phrase", 1, ids, ["2"], ["title:spicy AND minutes:<30", 'title:\\"tomato soup\\"']],
    ["Words that start so", 1, total, 3, ["title:spicy AND minutes:<30", "title:chick*"]],
    ["within one edit", 1, ids, ["8"], ["title:spicy AND minutes:<30", "title:risoto~1"]],
    ["with both its ends", 1, total, 4, ["title:spicy AND minutes:<30", "minutes:[25 TO 30]"]],
    ["Everything else", 1, total, 7, ["title:spicy AND minutes:<30", "NOT course:main"]],
    ["Only the roast is left", 2, ids, ["1"]],
    ["Now there are four hits", 2, total, 4, ["chicken AND lemon", "(chicken AND lemon)"]],
    ["where it found one", 4, total, 1],
    ["finds ten recipes", 4, total, 10, ['"and"', '"or"']],
    ["skips what it cannot read", 4, ids, ["1"], ["-lemon", "(lemon"]],
  ],
  highlighting: [
    [
      "the capitals made no difference",
      0,
      (answer) => fragments(answer)[0],
      expect.stringContaining("<em>sea</em> all <em>winter</em>"),
    ],
    ["Nothing is marked", 0, fragments, [], ['"summary": {}', '"title": {}']],
    [
      "and it is",
      0,
      fragments,
      expect.arrayContaining(["The <em>Winter</em> <em>Sea</em>"]),
      ['"summary": {} }', '"title": {} }, "require_field_match": false'],
    ],
    [
      "You get two",
      2,
      fragments,
      [
        "The <em>ferry</em> is <b>late</b> again.",
        "Then a <em>ferry</em> that nobody knows comes in.",
      ],
    ],
    [
      "comes back whole",
      2,
      fragments,
      [expect.stringMatching(/^The.*quay.*comes in\.$/)],
      ['fragments": 2', 'fragments": 0'],
    ],
    [
      "escapes the text",
      3,
      (answer) => fragments(answer)[0],
      expect.stringContaining("</strong> is &lt;b&gt;"),
    ],
  ],
};
