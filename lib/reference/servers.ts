import { DIALECT_NAMES, DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { dialectsOf } from "../course/lessons/lesson";
import { compareAnswers } from "../dialects/compare";
import type { Notebook } from "../notebook/file";
import { cellsOf, planCells } from "../notebook/run";
import { answersIn, type Prebuilt } from "../notebook/run/prebuilt";
import { dialectsRunning, parametersAcross, type Topic } from "./topics";

/** How one server stands to a page. */
export interface ServerNote {
  readonly dialect: DialectName;
  readonly standing: "confirmed" | "from the manual" | "lacking" | "absent";
  /** Sentences. Code stands between backticks. */
  readonly remarks: readonly string[];
}

const MAX_FINDINGS = 3;

/** Sets each server's answers to the page's cells beside those of the first server that has it. */
export function serverNotes(topic: Topic, notebook: Notebook, answers: Prebuilt): ServerNote[] {
  const [first, ...others] = dialectsRunning(topic);
  return DIALECT_NAMES.map((dialect) => {
    const declaration = topic.declarations.get(dialect);
    if (!declaration) {
      const standing = topic.lackingIn.includes(dialect) ? "lacking" : "absent";
      return { dialect, standing, remarks: [] };
    }
    const absent = parametersAcross(topic).filter(
      ({ name }) => !declaration.parameters.some((entry) => entry.name === name),
    );
    const remarks = [
      ...(others.includes(dialect) ? differences(notebook, answers, first, dialect) : []),
      ...(absent.length > 0
        ? [`It has no ${absent.map(({ name }) => `\`${name}\``).join(", ")}.`]
        : []),
    ];
    return {
      dialect,
      standing: declaration.isFromManual ? "from the manual" : "confirmed",
      remarks,
    };
  });
}

function differences(
  notebook: Notebook,
  answers: Prebuilt,
  from: DialectName,
  to: DialectName,
): string[] {
  const [before, after] = [answersIn(answers, from), answersIn(answers, to)];
  const summaries = new Set<string>();
  let isWrittenAlike = true;
  for (const [index, { requests }] of planCells(notebook).entries()) {
    const owners = [from, to].filter((name) => dialectsOf(cellsOf(notebook)[index]).includes(name));
    if (owners.length === 1) isWrittenAlike = false;
    if (owners.length < 2) continue;
    for (const [at, request] of requests.entries()) {
      const [first, second] = [before[index]?.[at], after[index]?.[at]];
      if (!first || !second) continue;
      const { findings } = compareAnswers(
        request,
        { dialect: from, answer: first },
        { dialect: to, answer: second },
      );
      for (const { kind, summary } of findings) if (kind !== "rounding") summaries.add(summary);
    }
  }
  const title = DIALECT_TITLES[from];
  if (isWrittenAlike && summaries.size === 0)
    return [`Its answers on this page are those of ${title}.`];
  return [
    ...(isWrittenAlike ? [] : [`Some cells on this page differ from those for ${title}.`]),
    ...[...summaries].slice(0, MAX_FINDINGS),
  ];
}
