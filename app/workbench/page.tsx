import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { SiteFrame } from "@/components/site/site-frame";
import { LazyWorkbench } from "@/components/workbench/lazy-workbench";

export const metadata: Metadata = {
  title: "Workbench",
  description: "Compare two queries over rated searches, and see which won, which lost and why.",
};

export default function Page(): ReactElement {
  return (
    <SiteFrame section="workbench">
      <div className="mx-auto w-full max-w-[76rem] px-4 pt-8 pb-16 sm:px-6">
        <h1 className="font-serif text-3xl font-semibold tracking-tight">Workbench</h1>
        <p className="mt-2 max-w-measure font-serif text-lg text-muted">
          Set two queries side by side, and see which searches won and lost. The{" "}
          <Link
            href="/rank-eval"
            prefetch={false}
            className="text-accent underline underline-offset-2"
          >
            lesson on rank evaluation
          </Link>{" "}
          explains the figures.
        </p>
        <h2 className="sr-only">Your collections</h2>
        <LazyWorkbench />
      </div>
    </SiteFrame>
  );
}
