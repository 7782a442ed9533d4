"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";

/** Most often a script that did not arrive, which only a reload fetches again. */
export default function PageError({ error }: { error: Error }): ReactElement {
  return (
    <main className="mx-auto max-w-measure px-4 py-24">
      <h1 className="font-serif text-4xl font-semibold tracking-tight">
        This page stopped working
      </h1>
      <p className="mt-4 font-serif text-lg text-muted">
        Check your connection and load it again. What was saved in this browser is still there.
      </p>
      <p className="mt-4 font-mono text-xs wrap-anywhere text-faint">{error.message}</p>
      <Button variant="primary" className="mt-8" onClick={() => location.reload()}>
        Reload
      </Button>
    </main>
  );
}
