// What the lessons' prose says of their answers, and of the things that it tells a reader to try.
import { cellsOf } from "@/lib/notebook/run";

const hits = (answer) => answer.hits.hits;
const ids = (answer) => hits(answer).map(({ _id }) => _id);
const names = (answer) => hits(answer).map(({ _source }) => _source.title ?? _source.name);
const scores = (answer) => hits(answer).map(({ _score }) => _score);
const total = (answer) => answer.hits.total.value;
const first = (answer) => names(answer)[0];
const last = (answer) => names(answer).at(-1);
const distinctScores = (answer) => [...new Set(scores(answer))];
const errorType = (answer) => answer.error.root_cause[0].type;
const busiest = ({ aggregations: { per_day } }) =>
  per_day.buckets.reduce((a, b) => (b.doc_count > a.doc_count ? b : a)).key_as_string;
const share = ({ explanation }) => Number(explanation.value.toFixed(2));

/** The values in Elasticsearch 9, OpenSearch 3 and OpenSearch 2. */
const varying = (elasticsearch, third, second) => (dialect) =>
  ({ "elasticsearch-9": elasticsearch, "opensearch-3": third, "opensearch-2": second })[dialect];
const badValue = varying(
  "document_parsing_exception",
  "mapper_parsing_exception",
  "mapper_parsing_exception",
);

/** By lesson: words of its prose, a cell's index, what to read, its value, and an edit to make first. */
const CLAIMS = {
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
  terms: [
    ["Every hit scores the `boost`", 0, distinctScores, [1]],
    ["Empty the list", 1, total, 0, ['"hat", "jumper"', ""]],
  ],
  "terms-set": [
    ["so it is left out", 1, ids, ["1", "3"]],
    ["goes straight to the top", 1, first, "Search engineer", ['"java"', '"java", "lucene"']],
  ],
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
  "the-filter-that-adds-hits": [
    ["with a score of 0", 2, (answer) => [ids(answer), scores(answer)[1]], [["1", "2"], 0]],
    ["Only the cat", 3, ids, ["1"]],
  ],
  "the-blue-pen": [
    ["It finds order 1", 1, ids, ["1"]],
    ["Only the second", 2, ids, ["2"]],
  ],
  "half-a-second-late": [
    ["and the event is found", 1, total, 1, [":00Z", ":00.000Z"]],
    ["to say what you mean", 3, total, 1, ['"gte"', '"format": "dd/MM/yyyy", "gte"']],
  ],
  "the-value-that-does-not-exist": [
    ["One. A value longer", 1, ids, ["1"]],
    [
      "names the field under `_ignored`",
      1,
      (answer) => hits(answer)[1]._ignored,
      varying(["label"], undefined, undefined),
      [/"exists": \{.*?\}/, '"match_all": {}'],
    ],
  ],
  "unequal-twins": [
    [
      "Document 8, by a wide margin",
      1,
      (answer) => [ids(answer), distinctScores(answer).length],
      [["8", "1", "2"], 2],
    ],
  ],
  "off-by-one": [
    ["The first, and rightly", 1, ids, ["1"]],
    ["It has a mapping now", 2, errorType, badValue],
    [
      "a repeated key is an error",
      3,
      errorType,
      varying("x_content_parse_exception", "json_parse_exception", "json_parse_exception"),
    ],
  ],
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

/** Each claim, with a cell that shows it. */
export function claimsOf({ slug, notebook, dialect }) {
  return (CLAIMS[slug] ?? []).map(([words, index, read, value, edit]) => {
    const after = cellsOf(notebook)[index];
    const source = edit ? after.source.replace(...edit) : after.source;
    if (edit && source === after.source) throw new Error(`${slug}: cell ${index} lacks ${edit[0]}`);
    const expected = typeof value === "function" ? value(dialect) : value;
    return { words, read, expected, after, cell: { kind: "cell", source } };
  });
}

/** The notebook with each claim's cell below the one that it is about. */
export function withClaims(notebook, claims) {
  const below = (block) => claims.filter(({ after }) => after === block).map(({ cell }) => cell);
  return { ...notebook, blocks: notebook.blocks.flatMap((block) => [block, ...below(block)]) };
}
