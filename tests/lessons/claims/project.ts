import { expect } from "vitest";
import { hits, ids, total } from "./readers";

const keys = ({ buckets }) => buckets.map(({ key }) => key);

export const PROJECT = {
  "a-shop-search": [
    ["thing costs 120", 1, (answer) => hits(answer)[0]._source.price, "120"],
    [
      "All three brands",
      3,
      (answer) => [
        ids(answer),
        keys(answer.aggregations.brands),
        keys(answer.aggregations.ticked.kinds),
      ],
      [["2"], ["Fellside", "Northwick", "Tern"], ["jackets"]],
    ],
    [
      "from 120 to 210",
      3,
      ({ aggregations }) => aggregations.ticked.prices,
      expect.objectContaining({ count: 2, min: 120, max: 210 }),
      [/Tern/g, "Fellside"],
    ],
    ["Both bags are offered", 4, ids, ["12", "13"]],
    ["it joins them", 4, total, 3, ["sleeping b", "sleeping"]],
    ["The mean is below 0.4", 5, ({ metric_score }) => metric_score < 0.4, true],
    [
      "pegs and a spray",
      5,
      ({ details }) => details.tents.hits.map(({ hit }) => hit._id),
      ["4", "11"],
    ],
  ],
};
