import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { SiteFrame } from "@/components/site/site-frame";
import { buttonClass } from "@/components/ui/button";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactElement {
  return (
    <SiteFrame>
      <div className="mx-auto w-full max-w-measure px-4 py-24">
        <p className="font-mono text-sm text-faint">404 · 0 hits</p>
        <h1 className="mt-3 font-serif text-4xl font-semibold tracking-tight">No page matched</h1>
        <p className="mt-4 font-serif text-lg text-muted">
          An address is looked up like a <code className="text-[0.85em]">term</code> query: one
          wrong letter and it finds nothing.
        </p>
        <Link href="/learn" className={buttonClass({ variant: "primary", className: "mt-8" })}>
          See the contents
        </Link>
      </div>
    </SiteFrame>
  );
}
