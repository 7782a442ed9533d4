"use client";

import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { ExportedPart, ExportFormat } from "@/notebook/answers/export";
import { entriesAt, listAt, type MaybeJson } from "@/notebook/answers/members";
import { answerJson } from "@/notebook/answers/read";
import { useCell } from "../cell/use-cell";
import { saveFile } from "../share/save-file";
import { Menu } from "../ui/menu";

const FORMATS: readonly ExportFormat[] = ["csv", "json"];
const MAX_ANSWERS = 5;

function partsOf(answer: MaybeJson): ExportedPart[] {
  return [
    ...(listAt(answer, "hits", "hits").length > 0 ? (["hits"] as const) : []),
    ...(entriesAt(answer, "aggregations").length > 0 ? (["aggregations"] as const) : []),
  ];
}

/** Saves the hits or the aggregations of the enclosing cell's searches. */
export function ExportMenu(): ReactElement | null {
  const { run } = useCell();
  const [hasFailed, setHasFailed] = useState(false);
  const answers = (run?.exchanges ?? [])
    .flatMap(({ answer }) => [answerJson(answer), ...listAt(answerJson(answer), "responses")])
    .filter((answer) => partsOf(answer).length > 0);
  if (answers.length === 0) return null;

  async function save(answer: MaybeJson, part: ExportedPart, format: ExportFormat): Promise<void> {
    const code = await import("@/notebook/answers/export").catch(() => undefined);
    setHasFailed(!code);
    if (code) saveFile(`${part}.${format}`, code.exportAnswer(answer ?? null, part, format));
  }

  const items = answers.slice(0, MAX_ANSWERS).flatMap((answer, at) =>
    partsOf(answer).flatMap((part) =>
      FORMATS.map((format) => ({
        label: `${part === "hits" ? "Hits" : "Aggregations"}${answers.length > 1 ? ` of search ${at + 1}` : ""} as ${format.toUpperCase()}`,
        onSelect: () => void save(answer, part, format),
      })),
    ),
  );
  return (
    <>
      {hasFailed && (
        <span role="alert" className="text-bad">
          Exporting could not be loaded. Check the connection.
        </span>
      )}
      <Menu variant="ghost" size="sm" align="end" className="-mx-2 -my-0.5" items={items}>
        <Download aria-hidden />
        <span className="max-sm:sr-only">Export</span>
      </Menu>
    </>
  );
}
