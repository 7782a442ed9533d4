import { indexNameProblem } from "../../importing/index-name";
import { type Fence, fenceLines } from "./fences";
import type { ImportedData } from "./notebook";

/** The language of a fence that holds imported data: its index's definition, then a part a line. */
export const DATA_FENCE: string = "scorebook-data";

export function readData({ meta, content }: Fence): ImportedData | undefined {
  const [, index = "", count] = /^(\S+) +(\d+)$/.exec(meta) ?? [];
  if (indexNameProblem(index)) return undefined;
  const [definition, ...parts] = content.split("\n").filter((line) => line.trim() !== "");
  return definition ? { index, count: Number(count), definition, parts } : undefined;
}

export function dataLines({ index, count, definition, parts }: ImportedData): string[] {
  return fenceLines(`${DATA_FENCE} ${index} ${count}`, [definition, ...parts]);
}
