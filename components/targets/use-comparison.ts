import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { type CellRun, type Exchange, runCell } from "@/lib/notebook/run";
import { ReplaySession } from "@/lib/notebook/run/replay-session";
import { openBrowserSandbox } from "@/lib/targets/browser";
import { type Difference, differencesBetween } from "@/lib/targets/differences";
import type { TargetKind } from "@/lib/targets/remote";
import type { Answer } from "@/lib/targets/target";
import { useCell } from "../notebook/use-cell";
import { remoteTarget, useTargetChoice } from "./target-choice";

export type TargetPair = readonly [TargetKind, TargetKind];

export interface ComparedRequest {
  readonly title: string;
  readonly answers: readonly [Answer, Answer];
  readonly differences: readonly Difference[];
  /** What followed it on the cluster. */
  readonly refresh: Exchange["refresh"];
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
        : remoteTarget(kind, cell.before.dialect, confirmOn(kind)).session;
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
      const above = cell.before.steps.flatMap((step) => ("request" in step ? step.key : []));
      const written = [...above, ...cell.requests.map(({ path, body }) => `${path} ${body}`)].join(
        "\n",
      );
      return first.exchanges.map(({ request, answer, refresh }, index) => {
        const answers = [answer, second.exchanges[index].answer] as const;
        const title = `${request.method} ${request.path}`;
        const differences = differencesBetween(...answers, written);
        return { title, answers, differences, refresh: refresh ?? second.exchanges[index].refresh };
      });
    },
  });
}
