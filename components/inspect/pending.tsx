import type { ReactElement } from "react";
import { Notice } from "../ui/notice";
import { Reason } from "../ui/reason";

/** Stands in for what has not come yet, or says why it will not. */
export function Pending({ error }: { error: Error | null }): ReactElement {
  if (error) return <Notice tone="neutral" title={<Reason text={error.message} />} />;
  return <p className="p-4 text-faint">Loading…</p>;
}
