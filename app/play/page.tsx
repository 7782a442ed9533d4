import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Playground } from "@/components/play/playground";
import { SiteFrame } from "@/components/site/site-frame";

export const metadata: Metadata = {
  title: "Playground",
  description: "A notebook for the Query DSL that runs in your browser, and fits in a link.",
};

export default function PlayPage(): ReactElement {
  return (
    <SiteFrame section="play">
      <Playground />
    </SiteFrame>
  );
}
