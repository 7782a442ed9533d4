import type { ReactElement } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import { dialectOf } from "@/lib/notebook/file";
import { clusterTitle } from "@/lib/targets/remote";
import { useNotebookState } from "../notebook/notebook-provider";
import { Callout } from "../ui/callout";
import { useTargetChoice } from "./target-choice";

/** Says so while a notebook runs on a cluster that is not of its dialect. */
export function ClusterDialect(): ReactElement | null {
  const { kind, cluster } = useTargetChoice();
  const dialect = dialectOf(useNotebookState().notebook);
  if (kind !== "cluster" || !cluster?.dialect || cluster.dialect === dialect) return null;
  return (
    <Callout role="status" tone="warn" title={`The cluster is ${clusterTitle(cluster)}`}>
      This notebook answers as {DIALECT_TITLES[dialect]}, so the cluster’s answers may differ from
      those in the browser. The nearest to the cluster is {DIALECT_TITLES[cluster.dialect]}.
    </Callout>
  );
}
