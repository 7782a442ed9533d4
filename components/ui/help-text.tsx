import type { ReactNode } from "react";
import { helpParts } from "@/lib/assist/describe";

/** A sentence whose code stands between backticks. */
export function HelpText({ help }: { help: string }): ReactNode {
  return helpParts(help).map(({ text, isCode }, at) =>
    isCode ? <code key={at}>{text}</code> : text,
  );
}
