"use client";

import { type ReactElement, useState } from "react";
import { IS_STATIC_SITE } from "@/notebook/targets/server-health";
import { createShortLink } from "@/notebook/targets/short-links";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { TextField } from "../ui/field";

interface Outcome {
  /** The notebook that it is about. */
  readonly text: string;
  readonly url?: string;
  readonly failure?: string;
  readonly isCopied?: boolean;
}

/** Offers a short link to a notebook file. Nothing is sent until the reader asks for it. */
export function ShortLink({ text }: { readonly text: string }): ReactElement | null {
  const [outcome, setOutcome] = useState<Outcome>();
  const { url, failure, isCopied } = outcome?.text === text ? outcome : ({} as Partial<Outcome>);
  if (IS_STATIC_SITE) return null;

  async function create(): Promise<void> {
    try {
      setOutcome({ text, url: location.origin + (await createShortLink(text)) });
    } catch (error) {
      setOutcome({ text, failure: (error as Error).message });
    }
  }

  async function copy(link: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome({ text, url, isCopied: true });
    } catch {
      setOutcome({ text, url, failure: "The browser would not copy it. Select it, and copy." });
    }
  }

  return (
    <div className="flex flex-col gap-2">
      <div className="flex items-center gap-3">
        {url ? (
          <TextField
            {...{ label: "Short link", hideLabel: true, mono: true, readOnly: true, value: url }}
            className="flex-1"
            onFocus={(event) => event.target.select()}
          />
        ) : (
          <p className="flex-1 text-xs leading-relaxed text-muted">
            A short link fits in any chat. The server then sees the notebook, and keeps it.
          </p>
        )}
        <Button onClick={url ? () => copy(url) : create}>
          {url ? (isCopied ? "Copied" : "Copy short link") : "Make a short link"}
        </Button>
      </div>
      {failure && (
        <Callout tone="warn" role="alert">
          {failure}
        </Callout>
      )}
    </div>
  );
}
