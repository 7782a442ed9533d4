// What is wrong with a reference page, on the engine alone.
import { readLessonTitles } from "@/app/read-lessons";
import { isForOthers } from "@/lib/notebook/file/notebook";
import { cellsOf, isRefusal } from "@/lib/notebook/run";
import { runNotebook } from "@/lib/notebook/run/headless";
import { withoutTimes } from "@/lib/notebook/run/prebuilt";
import { parametersUsed } from "@/lib/reference/change";
import { dialectsRunning, parametersAcross } from "@/lib/reference/topics";
import { trialNotebook } from "@/lib/reference/trial";
import { faultsOf as cellFaults, isFruitless } from "../lessons/cell-faults";

/** The page as one dialect shows it. A name that is not its file's first has only its opening checked. */
export function notebookIn({ topic }, page, dialect) {
  const first = page.names[0] === topic.name;
  const blocks = (first ? cellsOf(page.notebook) : page.example).filter(
    (block) => !isForOthers(block, dialect),
  );
  return { ...page.notebook, dialect, blocks, strict: true };
}

const bodiesOf = (runs) =>
  runs.flatMap(({ exchanges }) => exchanges.map(({ answer }) => withoutTimes(answer.body)));

export async function notebookFaults(notebook, show) {
  const runs = await runNotebook(notebook);
  show?.(notebook.dialect, runs);
  const faults = cellsOf(notebook).flatMap((block, index) =>
    cellFaults(block, runs[index]).map(
      (fault) => `${notebook.dialect}, cell ${index + 1}: ${fault}`,
    ),
  );
  return { runs, faults };
}

async function trialFaults(trial, dialect, example, show) {
  const runs = await runNotebook({ ...trialNotebook(trial), dialect, strict: true });
  const title = `${dialect}, trying ${trial.change ?? trial.parameter}`;
  show?.(title, runs.slice(trial.firstShown));
  const [problem] = runs.flatMap(({ cell }) => cell.problems);
  if (problem) return [`${title}: ${problem.message}`];
  const answers = runs.flatMap(({ exchanges }) => exchanges.map(({ answer }) => answer));
  const refusal = answers.find(
    (answer) => isRefusal(answer) || /"errors":\s*true/.test(answer.body),
  );
  if (refusal?.status === 501 || Boolean(refusal) !== /refus/i.test(trial.note)) {
    return [`${title}: ${refusal?.body ?? "its note says that it is refused, but it is not"}`];
  }
  if (
    !refusal &&
    isFruitless(answers.at(-1).body) &&
    !/\b(no|not|none|nothing)\b/i.test(trial.note)
  ) {
    return [`${title}: it finds nothing, and its note does not say so`];
  }
  const isIdle = trial.change && String(bodiesOf(runs)) === String(bodiesOf(example));
  return isIdle ? [`${title}: the answer does not change`] : [];
}

export function linkFaults(markdown, slugs) {
  const pages = [
    "/features",
    "/workbench",
    "/play",
    "/reference/tasks",
    ...readLessonTitles().keys(),
  ];
  return Array.from(markdown.matchAll(/\]\((\/[^)#]*)/g), ([, path]) => path)
    .filter((path) => !pages.includes(path) && !slugs.has(path.replace("/reference/", "")))
    .map((path) => `there is no page at ${path}`);
}

/** Faults in what the file says, before anything runs. `slugs` are those of all topics. */
function writingFaults({ topic }, page, slugs) {
  const prose = page.parts.map(({ markdown = "" }) => markdown).join("\n");
  const uses = page.example.map(({ source }) => parametersUsed(source, topic)).filter(Boolean);
  const covered = [
    ...uses.flat(),
    ...page.untried,
    ...page.tried.map(({ parameter }) => parameter),
  ];
  const untried = parametersAcross(topic).filter(({ name }) => !covered.includes(name));
  const isFirst = page.names[0] === topic.name;
  const unknown = page.trials.filter(
    ({ parameter }) =>
      page.names.length === 1 && !page.tried.some((trial) => trial.parameter === parameter),
  );
  return [
    ...(uses.length === 0 ? ["its example does not use it"] : []),
    ...(untried.length > 0 ? [`nothing tries ${untried.map(({ name }) => name).join(" ")}`] : []),
    ...unknown.map(({ parameter }) => `it has no parameter ${parameter}`),
    ...(isFirst &&
    !(/^## Traps$/m.test(prose) && cellsOf(page.notebook).length > page.example.length)
      ? ["it needs a section of traps, with a cell"]
      : []),
    ...page.neighbours.filter((slug) => !slugs.has(slug)).map((slug) => `${slug} is no neighbour`),
    ...linkFaults(prose, slugs),
  ];
}

/** Many pages share a trial that stands alone. */
const tried = new Set();

/** `show` is given each notebook's runs. With `isQuick`, a trial runs in one of its dialects only. */
export async function pageFaults(entry, slugs, { show = undefined, isQuick = false } = {}) {
  const page = entry.read();
  const faults = writingFaults(entry, page, slugs);
  for (const dialect of dialectsRunning(entry.topic)) {
    const notebook = notebookIn(entry, page, dialect);
    const { runs, faults: found } = await notebookFaults(notebook, show);
    const example = runs.slice(
      0,
      page.example.filter((block) => !isForOthers(block, dialect)).length,
    );
    faults.push(...found, ...(example.length === 0 ? [`${dialect} has no example`] : []));
    for (const trial of page.tried) {
      const isDue = isQuick ? trial.dialects[0] === dialect : trial.dialects.includes(dialect);
      const key = JSON.stringify([dialect, trial.datasets, trial.sources]);
      if (isDue && tried.size < tried.add(key).size)
        faults.push(...(await trialFaults(trial, dialect, example, show)));
    }
  }
  return faults;
}
