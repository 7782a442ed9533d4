import type { ReactElement } from "react";
import { Callout } from "../ui/callout";

/** Says what to start, where there is no server or it takes no writes from this reader. */
export function NoServer({ isReadOnly }: { readonly isReadOnly?: boolean }): ReactElement {
  return (
    <Callout
      tone="warn"
      role="status"
      title={isReadOnly ? "This server is read-only" : "This site runs without a server"}
    >
      Start your own with <code className="font-mono">npx scorebook serve</code>, or{" "}
      <code className="font-mono">npm start</code> in a checkout, and open the address that it
      prints.
    </Callout>
  );
}
