import { expect, test } from "vitest";
import { isMarked } from "@/lib/course/lessons/lesson";
import { cellsOf } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";
import { decode, httpSender } from "../conformance/client";
import { difference, essence } from "../conformance/compare";
import { lessons, withSolutions } from "../lessons/support";

const send = httpSender(process.env.OPENSEARCH_URL);

/** Nothing refreshes for it, so a lesson that would not work as written on a cluster fails. */
const realServer = {
  async request(method, path, body) {
    const { status, text } = await send(method, path, body);
    return { status, headers: {}, body: text };
  },
};

async function differences(notebook) {
  const blocks = notebook.blocks.filter((block) => !isMarked(block, "scorebook-only"));
  const shared = { ...notebook, blocks };
  await send("DELETE", "/*");
  const real = await runNotebook(shared, { target: realServer });
  const ours = await runNotebook(shared);
  return real.flatMap(({ exchanges }, index) =>
    exchanges.flatMap(({ request, answer: expected }, position) => {
      const actual = ours[index].exchanges[position].answer;
      const tally = { scores: 0, exactScores: 0 };
      const found =
        actual.status === expected.status
          ? difference(essence(decode(expected.body)), essence(decode(actual.body)), tally)
          : `expected status ${expected.status}, got ${actual.status} ${actual.body}`;
      const cell = cellsOf(notebook).indexOf(cellsOf(shared)[index]) + 1;
      return found ? [`cell ${cell}, ${request.method} ${request.path}: ${found}`] : [];
    }),
  );
}

const comparable = lessons.filter(({ notebook }) => notebook.extra["scorebook-only"] !== true);

test.each(comparable)("$slug gets the same answers from a real server", async (lesson) => {
  expect(await differences(withSolutions(lesson))).toEqual([]);
});
