import type { ReactElement } from "react";
import { Callout } from "../ui/callout";

interface NoServerProps {
  readonly isReadOnly?: boolean;
  /** Why the site's own server cannot be used just now. */
  readonly failure?: string;
}

/** Says what to do, where there is no server, it is down, or it takes no writes from this reader. */
export function NoServer({ isReadOnly, failure }: NoServerProps): ReactElement {
  if (failure) {
    return (
      <Callout tone="bad" role="status">
        {failure}
      </Callout>
    );
  }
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
