import type { ReactElement } from "react";
import { setupOf } from "@/lib/notebook/run";
import { acceptsWrites, TARGET_KINDS } from "@/lib/targets/remote";
import { useNotebookState } from "../notebook/notebook-provider";
import { buttonClass } from "../ui/button";
import { ClusterDialect } from "./cluster-dialect";
import { CopyData } from "./copy-data";
import { IndexTable } from "./index-table";
import { NoServer } from "./no-server";
import { useTargetChoice } from "./target-choice";
import { TargetOption } from "./target-option";
import { useServerHealth } from "./use-server-health";

/** The server, and not the site, answers this address. */
const SIGN_IN = "/api/sign-in";

export default function TargetPanel(): ReactElement {
  const { kind } = useTargetChoice();
  const { health, failure, isKnown } = useServerHealth();
  const { notebook, setup } = useNotebookState();
  const setups = setupOf(notebook, setup);
  return (
    <div className="flex flex-col gap-4">
      {failure && <NoServer failure={failure} />}
      <div role="radiogroup" aria-label="Target" className="flex flex-col gap-2">
        {TARGET_KINDS.map((option) => (
          <TargetOption key={option} kind={option} health={health} isKnown={isKnown && !failure} />
        ))}
      </div>
      {kind !== "browser" && (
        <p className="text-xs leading-relaxed text-muted">
          On the {kind} a cell runs only when you ask, and the cells above it are not run first.
          What it writes stays.
          {kind === "cluster" && " A write of documents is followed by a refresh of their index."}
        </p>
      )}
      <ClusterDialect />
      <IndexTable />
      {kind !== "browser" && acceptsWrites(kind, health) && setups.length > 0 && (
        <div className="flex flex-col gap-3 border-t pt-4">
          <p className="text-muted">
            This notebook’s data:{" "}
            <span className="text-ink">{setups.map(({ name }) => name).join(", ")}</span>
          </p>
          <CopyData key={kind} kind={kind} setups={setups} />
        </div>
      )}
      {health?.canSignIn && (
        <a href={SIGN_IN} className={buttonClass({ size: "sm", className: "self-start" })}>
          Sign in with the token
        </a>
      )}
    </div>
  );
}
