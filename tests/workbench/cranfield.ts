import { readFileSync } from "node:fs";
import { pairFiles } from "@/lib/relevance/judgments/pair";
import { readFile } from "@/lib/relevance/judgments/read-file";

/** The documents, the topics and the qrels. They are read in place. */
export const CRANFIELD_FILES = ["cran.all.1400.xml", "cran.qry.xml", "cranqrel.trec.txt"].map(
  (name) => `../shared/data/cranfield/${name}`,
);

export function readCranfield() {
  const files = CRANFIELD_FILES.flatMap((name) => readFile({ name, bytes: readFileSync(name) }));
  return pairFiles(files, undefined, "position").collection;
}
