"use client";

import { type ReactElement, useState } from "react";
import { IS_STATIC_SITE } from "@/lib/targets/server-health";
import { createShortLink } from "@/lib/targets/short-links";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { CopyField } from "../ui/copy-field";

interface Outcome {
  /** The notebook that it is about. */
  readonly text: string;
  readonly url?: string;
  readonly failure?: string;
}

/** Offers a short link to a notebook file. Nothing is sent until the reader asks for it. */
export function ShortLink({ text }: { readonly text: string }): ReactElement | null {
  const [last, setLast] = useState<Outcome>();
  const outcome = last?.text === text ? last : undefined;
  if (IS_STATIC_SITE) return null;
  if (outcome?.url) return <CopyField label="Short link" text={outcome.url} copiesAtOnce />;

  async function create(): Promise<void> {
    try {
      setLast({ text, url: location.origin + (await createShortLink(text)) });
    } catch (error) {
      setLast({ text, failure: (error as Error).message });
    }
  }

  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-center gap-3">
        <p className="flex-1 text-xs leading-relaxed text-muted">
          A short link fits in any chat. The server then sees the notebook, and keeps it.
        </p>
        <Button onClick={create}>Make a short link</Button>
      </div>
      {outcome?.failure && (
        <Callout tone="warn" role="alert">
          {outcome.failure}
        </Callout>
      )}
    </div>
  );
}
