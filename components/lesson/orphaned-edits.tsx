import { type ReactElement, useState } from "react";
import { StaticCode } from "../editor/static-code";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";

interface OrphanedEditsProps {
  readonly sources: readonly string[];
  readonly onDiscard: () => void;
}

export default function OrphanedEdits(props: OrphanedEditsProps): ReactElement | null {
  const [isDiscarded, setDiscarded] = useState(false);
  if (isDiscarded) return null;
  function discard(): void {
    props.onDiscard();
    setDiscarded(true);
  }
  return (
    <Callout title="Your earlier edits" className="mt-10 max-w-measure">
      <p>This page has changed since you edited it. These belonged to examples that are gone.</p>
      {props.sources.map((source, position) => (
        <StaticCode key={position} text={source} className="mt-3 rounded-md border bg-surface" />
      ))}
      <Button size="sm" className="mt-3" onClick={discard}>
        Discard them
      </Button>
    </Callout>
  );
}
