import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULT_DIALECT } from "@/engine/dialects/names";
import { CONVENTIONS, METRIC_NAMES } from "@/lib/relevance/evaluation/scoring";
import type { EvalFlags, Minimum } from "../eval/evaluate-files";
import { dialectOption } from "./options";

function numberFrom(least: number, most: number, isWhole: boolean): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN;
    if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `Give a ${isWhole ? "whole " : ""}number from ${least} to ${most}.`,
    );
  };
}

function addMinimum(text: string, earlier: readonly Minimum[] = []): Minimum[] {
  const [, name, value] = /^(\w+)=(\d+\.?\d*|\.\d+)$/.exec(text.toLowerCase()) ?? [];
  const metric = METRIC_NAMES.find((each) => each === name);
  if (metric) return [...earlier, { metric, value: Number(value) }];
  throw new InvalidArgumentError(
    `Give a metric and a number, such as ndcg=0.35. The metrics are ${METRIC_NAMES.join(", ")}.`,
  );
}

export function addEval(program: Command): void {
  program
    .command("eval")
    .description("score a query against rated topics")
    .requiredOption("--docs <file...>", "documents: TREC, BEIR, JSON Lines or CSV")
    .requiredOption("--topics <file>", "topics: TREC, BEIR, TSV, Quepid or a _rank_eval body")
    .requiredOption("--qrels <file>", "ratings: TREC, BEIR, Quepid or a _rank_eval body")
    .requiredOption("--query <file>", "a search body with {{query}} in it")
    .addOption(dialectOption("the server to rank as").default(DEFAULT_DIALECT))
    .option("--json", "print unrounded means and each topic's figures")
    .option("--min <metric=value>", "exit with 1 if a mean is lower; may be repeated", addMinimum)
    .addOption(
      new Option("--convention <name>", "whose definitions of the metrics to use")
        .choices(CONVENTIONS)
        .default("trec_eval"),
    )
    .option("--k <number>", "how many hits of each topic count", numberFrom(1, 10_000, true), 10)
    .option("--threshold <rating>", "the lowest relevant rating", numberFrom(0, 1000, true), 1)
    .option("--topics-by-position", "the qrels number the topics 1, 2, 3… in the file's order")
    .addOption(
      new Option(
        "--topics-by-number",
        "trust the topics' own numbers, even where they look wrong",
      ).conflicts("topicsByPosition"),
    )
    .option("--mapping <file>", "the body that creates the index: its settings and mappings")
    .option("--analyzer <name>", "the analyzer of every text field, such as english")
    .option("--k1 <number>", "BM25's k1", numberFrom(0, 1000, false))
    .option("--b <number>", "BM25's b", numberFrom(0, 1, false))
    .action(async (flags: EvalFlags) => {
      const { evaluateFiles } = await import("../eval/evaluate-files");
      process.exitCode = (await evaluateFiles(flags)) ? 0 : 1;
    });
}
