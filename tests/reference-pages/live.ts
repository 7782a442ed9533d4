// Sets a page's answers beside those of a real server.
import { readVocabularies } from "@/app/read-vocabulary";
import { isMarked } from "@/lib/course/lessons/lesson";
import { cellsOf, isWrite } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";
import { withoutTimes } from "@/lib/notebook/run/prebuilt";
import { trialNotebook } from "@/lib/reference/trial";
import { decode, forgetNamed, httpSender } from "../conformance/client";
import { difference, essence } from "../conformance/compare";
import { notebookIn } from "./faults";

const essenceOf = ({ body }) => essence(decode(withoutTimes(body)));

/** Refusals for a part that a node lacks: the `stop` analyzer's type, and scripts in token filters. */
const LACKS_PART = /Unknown analyzer type \[stop\]|\[token\] is of unknown type/;

/** Whether a request names something that this dialect's node is known to lack. */
async function unconfirmedIn(dialect) {
  const { api = [], ...families } = (await readVocabularies())[dialect].fromManual;
  const names = Object.values(families).flat();
  const apis = api.flatMap((path) => path.match(/_\w+|template/g)?.at(-1) ?? []);
  return ({ path, body }) =>
    (dialect === "elasticsearch-9" && /(script(_fields)?|collate)"/.test(body)) ||
    (dialect === "opensearch-2" && /(request|response)_processors"/.test(body)) ||
    // In a template that is a string, the quotes are escaped.
    names.some((name) => body.includes(`"${name}"`) || body.includes(`"${name}\\"`)) ||
    (dialect === "opensearch-3" && body.includes('"normalization-processor"')) ||
    apis.some((name) => path.includes(`/${name}`));
}

/**
 * The differences between our answers and the node's. A refusal that comes from a module which the
 * node lacks is none, and after such a write nothing more can be compared.
 */
export async function liveDifferences(url, notebook, tally = { compared: 0 }) {
  const send = httpSender(url);
  const sent = [];
  let unhandled;
  const target = {
    async request(method, path, body) {
      // A node that lacks an API cannot undo what later writes would make, such as a data stream.
      if (unhandled) return unhandled;
      sent.push({ method, path, body: body ?? "" });
      const { status, text } = await send(method, path, body);
      const answer = { status, headers: {}, body: text };
      if (method === "PUT" && text.includes("no handler found")) unhandled = answer;
      return answer;
    },
  };
  const isUnconfirmed = await unconfirmedIn(notebook.dialect);
  // Nothing refreshes for it, so a page that would not work as written on a cluster fails.
  const real = await runNotebook(notebook, { target }).catch((error) => error);
  await forgetNamed(
    send,
    sent.map((step) => ({ ...step, path: step.path.replace(/^\/?/, "/") })),
  );
  await send("DELETE", "/*");
  if (real instanceof Error) return isUnconfirmed(sent.at(-1)) ? [] : [real.message];
  const ours = await runNotebook(notebook);
  const found = [];
  for (const [index, { exchanges }] of real.entries()) {
    if (isMarked(cellsOf(notebook)[index], "scorebook-only")) continue;
    for (const [position, { request, answer: expected }] of exchanges.entries()) {
      const actual = ours[index].exchanges[position].answer;
      const fault =
        actual.status === expected.status
          ? difference(essenceOf(expected), essenceOf(actual), {
              scores: 0,
              exactScores: 0,
            })
          : `expected ${expected.status} ${expected.body.slice(0, 250)}, got ${actual.status} ${actual.body.slice(0, 150)}`;
      const isRefused = expected.status >= 400 || /"errors":true/.test(expected.body);
      if (fault && isRefused && (isUnconfirmed(request) || LACKS_PART.test(expected.body))) {
        if (isWrite(request)) return found;
        continue;
      }
      tally.compared++;
      const body = request.body.replace(/\s+/g, " ").slice(0, 200);
      if (fault)
        found.push(`${notebook.dialect}: ${request.method} ${request.path} ${body}: ${fault}`);
    }
  }
  return found;
}

const WRITES = /^(PUT|DELETE|POST (?!\S*\/_(search|analyze|count)\b))|_pit|point_in_time|scroll/m;

/** The page and its trials, in as few notebooks as give the same answers. `seen` skips repeats. */
export function liveNotebooks(entry, dialect, seen = new Set()) {
  const declaration = entry.topic.declarations.get(dialect);
  const page = entry.read();
  if (!declaration || page.notebook.extra["scorebook-only"] === true) return [];
  const own = notebookIn(entry, page, dialect);
  const opening = own.blocks.filter((block) => page.example.includes(block));
  const reads = [];
  const apart = [];
  for (const trial of page.tried.filter(({ dialects }) => dialects.includes(dialect))) {
    const key = JSON.stringify([dialect, trial.datasets, trial.sources]);
    if (
      seen.has(key) ||
      page.trials.some(
        ({ cell }) => isMarked(cell, "scorebook-only") && cell.source === trial.sources.at(-1),
      )
    )
      continue;
    seen.add(key);
    const notebook = trialNotebook(trial);
    // A changed cell of the example keeps its marks.
    const blocks = notebook.blocks.map((block, at) => ({ ...block, meta: opening[at]?.meta }));
    const shown = blocks.slice(trial.firstShown);
    const canFollow =
      trial.datasets === page.notebook.datasets &&
      [...opening.slice(trial.firstShown), ...shown].every(({ source }) => !WRITES.test(source));
    if (canFollow) reads.push(...shown);
    else apart.push({ ...notebook, blocks, dialect, strict: true });
  }
  return [
    { ...own, blocks: [...opening, ...reads, ...own.blocks.slice(opening.length)] },
    ...apart,
  ];
}
