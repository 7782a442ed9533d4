import { first, last, names, scores, status, total, varying } from "./readers";

/** Elasticsearch's cell at `index`, or OpenSearch's below it. */
const spelt = (index) => varying(index, index + 1, index + 1);
const rounded = (number, digits = 2) => Number(number.toFixed(digits));
const meanScore = (answer) => rounded(answer.metric_score);

export const VECTORS = {
  vectors: [
    ["Cocoa is nearest", spelt(0), names, ["Cocoa", "Warm milk", "Green tea"]],
    ["You still get three drinks", spelt(0), total, 3, ["[3, 3]", "[40, 40]"]],
    ["add a third number", spelt(0), status, 400, ["[3, 3]", "[3, 3, 3]"]],
  ],
  similarities: [
    [
      "1 / 2.25, or 0.44",
      spelt(0),
      (answer) => [first(answer), rounded(scores(answer)[0])],
      ["Warm milk", 0.44],
    ],
    [
      "the opposite way, and scores 0",
      spelt(2),
      (answer) => [first(answer), last(answer), rounded(scores(answer)[7])],
      ["Cocoa", "Tonic water", 0],
    ],
    [
      "Espresso climbs to second",
      spelt(2),
      (answer) => names(answer)[1],
      "Espresso",
      ["taste_cosine", "taste_dot"],
    ],
    ["which has no direction", spelt(2), status, 400, ["[2, 1]", "[0, 0]"]],
  ],
  "words-and-meaning": [
    ["*Refunds* comes first", spelt(1), first, "Refunds"],
    // Elasticsearch does not scale a vector whose length is nearly 1.
    [
      "with no word in common",
      spelt(1),
      (answer) => rounded(scores(answer)[0], 5),
      varying(0.67146, 0.67145, 0.67145),
    ],
    [
      "words alone offer *Stop sharing*",
      0,
      first,
      "Stop sharing",
      ["reimbursement", "stop paying"],
    ],
  ],
  "vector-filters": [
    ["some come back", spelt(2), (answer) => total(answer) > 0, true, ['"k": 5', '"k": 20']],
    ["Now there are five", spelt(4), total, 5],
    ["seven articles are about sharing", spelt(4), total, 7, ['"k": 5', '"k": 10']],
  ],
  "hybrid-search": [
    [
      "or 0.0323",
      spelt(0),
      (answer) =>
        scores(answer)
          .slice(0, 2)
          .map((score) => rounded(score, 4)),
      [0.0323, 0.0323],
    ],
    ["so its choice wins", spelt(2), first, "Running out of storage"],
    [
      "the phone goes back to the top",
      spelt(2),
      first,
      "Clear space on your phone",
      [/0\.5(,[^]*?(?:"weight": )|, )0\.5\b(?!\d)/, "0.9$10.1"],
    ],
  ],
  "judging-a-blend": [
    ["Words get 0.46", 0, meanScore, 0.46],
    ["Vectors get 0.54", spelt(1), meanScore, 0.54],
    ["Fusing by rank gets 0.55", spelt(3), meanScore, 0.55],
  ],
};
