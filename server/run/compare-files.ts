import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import type { Finding, Verdict } from "@/lib/dialects/compare";
import { type ComparedRequest, compareNotebook } from "@/lib/dialects/compare-notebook";
import { dialectOf } from "@/lib/notebook/file/notebook";
import { counted } from "@/lib/text/wording";
import { CommandError } from "../command-error";
import { forEachPage } from "./pages";
import { withoutControls } from "./report";
import type { RunFlags } from "./run-files";

const SOME_UNKNOWN = 2;
const SHOWN_DETAILS = 5;
const MARKS: Readonly<Record<Verdict, string>> = {
  same: "same",
  scaled: "same*",
  different: "DIFF",
  unknown: "?",
};

type Page =
  | { readonly file: string; readonly from: DialectName; readonly requests: ComparedRequest[] }
  | { readonly file: string; readonly error: string };

interface CommonFactor extends Pick<Finding, "factor" | "summary" | "cause"> {
  readonly requests: number;
}

interface Summary {
  readonly totals: Readonly<Record<Verdict | "unrunnable", number>>;
  readonly factors: readonly CommonFactor[];
}

/** Reports what changes for the pages' requests on the server `to`. Gives the exit status. */
export async function compareFiles(
  paths: readonly string[],
  to: DialectName,
  { dialect, json }: RunFlags,
): Promise<number> {
  if (dialect === to) throw new CommandError(`--dialect and --compare are both ${to}.`);
  const say = (line: string): void => (json ? console.error : console.log)(withoutControls(line));
  const pages: Page[] = [];
  const add = (page: Page): void => {
    pages.push(page);
    for (const line of pageLines(page, to)) say(line);
  };
  await forEachPage(
    paths,
    async (file, notebook) => {
      const from = dialect ?? dialectOf(notebook);
      if (from === to) throw new Error(`It runs as ${to} already. Name another with --dialect.`);
      add({ file, from, requests: await compareNotebook(notebook, [from, to]) });
    },
    (file, error) => add({ file, error }),
    { withRequestFiles: true },
  );
  const summary = summarise(pages);
  for (const line of summaryLines(summary)) say(line);
  if (json) console.log(JSON.stringify({ to, ...summary, pages: pages.map(pageJson) }));
  const { different, unrunnable, unknown } = summary.totals;
  if (different + unrunnable > 0) return 1;
  return unknown > 0 ? SOME_UNKNOWN : 0;
}

/** A common factor is left to the summary, which gives it once. */
function ownFindings({ findings }: ComparedRequest): Finding[] {
  return findings.filter(({ kind }) => kind !== "factor");
}

function summarise(pages: readonly Page[]): Summary {
  const requests = pages.flatMap((page) => ("requests" in page ? page.requests : []));
  const unrunnable = pages.filter((page) => "error" in page).length;
  const totals = { same: 0, scaled: 0, different: 0, unknown: 0, unrunnable };
  const factors = new Map<string, CommonFactor>();
  for (const { verdict, findings } of requests) {
    totals[verdict]++;
    const own = findings.filter(({ kind }) => kind === "factor");
    for (const [summary, { factor, cause }] of new Map(own.map((one) => [one.summary, one]))) {
      const earlier = factors.get(summary)?.requests ?? 0;
      factors.set(summary, { factor, summary, cause, requests: earlier + 1 });
    }
  }
  return { totals, factors: [...factors.values()] };
}

function* pageLines(page: Page, to: DialectName): Generator<string> {
  if ("error" in page)
    return yield* [page.file, "  FAIL  could not be run", `        ${page.error}`];
  yield `${page.file}: from ${DIALECT_TITLES[page.from]} to ${DIALECT_TITLES[to]}`;
  if (page.requests.length === 0) yield "  This page has no requests.";
  for (const compared of page.requests) {
    const { verdict, request, cell } = compared;
    const findings = ownFindings(compared);
    const place = findings.length > 0 ? `, in cell ${cell}` : "";
    yield `  ${MARKS[verdict].padEnd(5)} ${request.method} ${request.path}${place}`;
    for (const line of findingLines(findings)) yield `        ${line}`;
  }
}

function* findingLines(findings: readonly Finding[]): Generator<string> {
  for (const { kind, summary, details } of findings) {
    yield summary;
    // The summary of these says it all.
    if (kind === "status" || kind === "total" || kind === "rounding") continue;
    for (const { where, sides } of details.slice(0, SHOWN_DETAILS)) {
      yield `  ${where}: ${sides[0] ?? "absent"} → ${sides[1] ?? "absent"}`;
    }
    if (details.length > SHOWN_DETAILS) yield `  and ${details.length - SHOWN_DETAILS} more`;
  }
  for (const cause of new Set(findings.flatMap(({ cause }) => cause ?? []))) yield `Why: ${cause}`;
}

function* summaryLines({ totals, factors }: Summary): Generator<string> {
  yield "";
  for (const { summary, cause, requests } of factors) {
    yield [`* In ${counted(requests, "request")}:`, summary, cause].filter(Boolean).join(" ");
  }
  const { same, scaled, different, unknown, unrunnable } = totals;
  const parts = [
    `${same} the same`,
    scaled > 0 && `${scaled} the same but for a common factor`,
    `${different} different`,
    unknown > 0 && `${unknown} where Scorebook cannot tell`,
  ];
  const all = counted(same + scaled + different + unknown, "request");
  yield `${all}: ${parts.filter(Boolean).join(", ")}.`;
  if (unrunnable > 0) yield `${counted(unrunnable, "page")} could not be run.`;
}

function pageJson(page: Page): object {
  if ("error" in page) return page;
  const requests = page.requests.map((compared) => {
    const { cell, request, statuses, verdict } = compared;
    const { method, path } = request;
    return { cell, method, path, statuses, verdict, findings: ownFindings(compared) };
  });
  return { ...page, requests };
}
