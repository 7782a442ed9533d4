import { type ReactElement, useState } from "react";
import { StaticCode } from "../editor/static-code";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";

interface OrphanedEditsProps {
  readonly sources: readonly string[];
  /** Returns a way to undo it. */
  readonly onDiscard: () => () => void;
  readonly className?: string;
}

/** The reader's edits to cells that the page no longer has. */
export default function OrphanedEdits(props: OrphanedEditsProps): ReactElement {
  const { sources, onDiscard, className } = props;
  const [discarded, setDiscarded] = useState<{ undo: () => void }>();
  function toggle(): void {
    discarded?.undo();
    setDiscarded(discarded ? undefined : { undo: onDiscard() });
  }
  return (
    <Callout title="Your earlier edits" className={className}>
      <p role="status">
        {discarded
          ? "They are discarded. You can bring them back until this page changes or you leave it."
          : "This page has changed since you edited it. These belonged to examples that are gone."}
      </p>
      {!discarded &&
        sources.map((source, position) => (
          <StaticCode key={position} text={source} className="mt-3 rounded-md border bg-surface" />
        ))}
      {/* One button for both, so that the keyboard's focus stays on it. */}
      <Button size="sm" className="mt-3" onClick={toggle}>
        {discarded ? "Bring them back" : "Discard them"}
      </Button>
    </Callout>
  );
}
