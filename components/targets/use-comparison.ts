import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { type CellRun, directSession, runCell } from "@/notebook/run";
import { ReplaySession } from "@/notebook/run/replay-session";
import { openBrowserSandbox } from "@/notebook/targets/browser";
import { type Difference, differencesBetween } from "@/notebook/targets/differences";
import { confirmingDeletes, REMOTE_TARGETS, type TargetKind } from "@/notebook/targets/remote";
import type { Answer } from "@/notebook/targets/target";
import { useCell } from "../cell";
import { useTargetChoice } from "./target-choice";

export type TargetPair = readonly [TargetKind, TargetKind];

export interface ComparedRequest {
  readonly title: string;
  readonly answers: readonly [Answer, Answer];
  readonly differences: readonly Difference[];
}

/** Runs the enclosing cell on two targets. It stops if its component goes. */
export function useComparison(): UseMutationResult<ComparedRequest[], Error, TargetPair> {
  const cell = useCell();
  const { confirmOn } = useTargetChoice();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  async function runOn(kind: TargetKind, signal: AbortSignal): Promise<CellRun> {
    const session =
      kind === "browser"
        ? new ReplaySession(openBrowserSandbox)
        : directSession(confirmingDeletes(REMOTE_TARGETS[kind], confirmOn(kind)));
    try {
      return await runCell(session, cell, { signal });
    } finally {
      session.close();
    }
  }

  return useMutation({
    networkMode: "always",
    async mutationFn(kinds: TargetPair): Promise<ComparedRequest[]> {
      const { signal } = (running.current = new AbortController());
      const first = await runOn(kinds[0], signal);
      const second = await runOn(kinds[1], signal);
      return first.exchanges.map(({ request, answer }, index) => {
        const answers = [answer, second.exchanges[index].answer] as const;
        const title = `${request.method} ${request.path}`;
        return { title, answers, differences: differencesBetween(...answers) };
      });
    },
  });
}
