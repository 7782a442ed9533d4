import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DocsFolder } from "@/components/docs-folder/docs-folder";
import { SiteFrame } from "@/components/site/site-frame";

export const metadata: Metadata = { title: "Your pages", robots: { index: false } };

/** Also serves every address under `/docs/`, by a rewrite in `next.config.mjs`. */
export default function DocsFolderPage(): ReactElement {
  return (
    <SiteFrame>
      <DocsFolder />
    </SiteFrame>
  );
}
