"use client";

import { Download } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { JsonObject } from "@/engine/json/value";
import type { ExportedPart, ExportFormat } from "@/lib/answers/export";
import { totalHitsText } from "@/lib/answers/kind";
import { entriesAt, listAt, type MaybeJson } from "@/lib/answers/members";
import { answerJson } from "@/lib/answers/read";
import { counted, formatNumber } from "@/lib/text/wording";
import type { Exchange, Progress } from "@/lib/notebook/run";
import { readSearchPath } from "@/lib/notebook/run/effects";
import { useNotebookState } from "../notebook/notebook-provider";
import { useCell } from "../notebook/use-cell";
import { Button } from "../ui/button";
import { Menu, type MenuItem } from "../ui/menu";
import { saveFile } from "../ui/save-file";

const FORMATS: readonly ExportFormat[] = ["csv", "json"];

interface Search {
  readonly exchange: Exchange;
  /** Within an `_msearch`. */
  readonly position: number;
  readonly answer: MaybeJson;
}

interface Choice {
  readonly part: ExportedPart | "all-hits";
  readonly name: string;
  readonly detail?: string;
}

function searchesIn(exchange: Exchange): Search[] {
  const json = answerJson(exchange.answer);
  const responses = listAt(json, "responses");
  const answers = responses.length > 0 ? responses : [json];
  return answers.map((answer, position) => ({ exchange, position, answer }));
}

function choicesFor({ exchange, answer }: Search): Choice[] {
  const { length } = listAt(answer, "hits", "hits");
  const total = totalHitsText(answer);
  const choices: Choice[] = [];
  if (total === counted(length, "hit")) {
    if (length > 0) choices.push({ part: "hits", name: "Hits", detail: `all ${total}` });
  } else {
    const detail = total ? `${formatNumber(length)} of ${total}` : counted(length, "hit");
    if (length > 0) choices.push({ part: "hits", name: "This page of hits", detail });
    if ((total || length > 0) && readSearchPath(exchange.request.path)) {
      choices.push({ part: "all-hits", name: "All hits", detail: total });
    }
  }
  if (entriesAt(answer, "aggregations").length > 0)
    choices.push({ part: "aggregations", name: "Aggregations" });
  return choices;
}

/** Saves the hits or the aggregations of the enclosing cell's searches. */
export function ExportMenu(): ReactElement | null {
  const { run } = useCell();
  const { runs } = useNotebookState();
  const [failure, setFailure] = useState<string>();
  const [fetched, setFetched] = useState<string>();
  const fetching = useRef<AbortController>(undefined);
  useEffect(() => () => fetching.current?.abort(), []);
  const searches = (run?.exchanges ?? [])
    .flatMap(searchesIn)
    .filter((search) => choicesFor(search).length > 0);
  if (searches.length === 0 && fetched === undefined) return null;

  async function withAllHits(
    { exchange, position }: Search,
    signal: AbortSignal,
  ): Promise<MaybeJson> {
    setFetched("Fetching the hits…");
    const onProgress = ({ done, total }: Progress): void =>
      setFetched(`Fetched ${formatNumber(done)} of ${counted(total, "hit")}…`);
    const { allHits } = await import("@/lib/notebook/run/all-hits");
    const hits = await allHits(runs.session(), exchange, position, { signal, onProgress });
    return JsonObject.of({ hits: JsonObject.of({ hits: [...hits] }) });
  }

  async function save(search: Search, choice: Choice, format: ExportFormat): Promise<void> {
    const { signal } = (fetching.current = new AbortController());
    setFailure(undefined);
    try {
      const { exportAnswer } = await import("@/lib/answers/export").catch(() => {
        throw new Error("Exporting could not be loaded. Check the connection.");
      });
      const answer = choice.part === "all-hits" ? await withAllHits(search, signal) : search.answer;
      const part = choice.part === "aggregations" ? choice.part : "hits";
      if (!signal.aborted)
        saveFile(`${part}.${format}`, exportAnswer(answer ?? null, part, format));
    } catch (error) {
      if (!signal.aborted) setFailure(`Nothing was saved. ${(error as Error).message}`);
    }
    setFetched(undefined);
  }

  const items = searches.flatMap((search, at) =>
    choicesFor(search).flatMap((choice) =>
      FORMATS.map((format): MenuItem => ({
        label: `${choice.name}${searches.length > 1 ? ` of search ${at + 1}` : ""} as ${format.toUpperCase()}`,
        detail: choice.detail,
        disabled: fetched !== undefined,
        onSelect: () => void save(search, choice, format),
      })),
    ),
  );
  return (
    <>
      {failure && (
        <span role="alert" className="order-last w-full wrap-anywhere text-bad">
          {failure}
        </span>
      )}
      {fetched && (
        <span className="order-last flex w-full items-center gap-2">
          <span role="status">{fetched}</span>
          <Button variant="ghost" size="sm" onClick={() => fetching.current?.abort()}>
            Cancel
          </Button>
        </span>
      )}
      <Menu variant="ghost" size="sm" align="end" className="-mx-2 -my-0.5" items={items}>
        <Download aria-hidden />
        <span className="max-sm:sr-only">Export</span>
      </Menu>
    </>
  );
}
