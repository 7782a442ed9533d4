import { type Context, createContext, useContext } from "react";
import type { ConfirmDelete, RemoteKind, TargetKind } from "@/lib/targets/remote";

export interface TargetChoice {
  readonly kind: TargetKind;
  choose(kind: TargetKind): void;
  confirmOn(kind: RemoteKind): ConfirmDelete;
}

export const TargetChoiceContext: Context<TargetChoice | undefined> = createContext<
  TargetChoice | undefined
>(undefined);

export function useTargetChoice(): TargetChoice {
  const choice = useContext(TargetChoiceContext);
  if (!choice) throw new Error("This must be inside a TargetedNotebook");
  return choice;
}
