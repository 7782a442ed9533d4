import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Contents } from "@/components/lesson/contents";
import { SiteFrame } from "@/components/site/site-frame";
import { readCourse } from "../read-lessons";

export const metadata: Metadata = { title: "Learn" };

export default function Learn(): ReactElement {
  return (
    <SiteFrame section="learn">
      <div className="mx-auto w-full max-w-[70rem] px-4 pt-8 pb-24 sm:px-6 sm:pt-14">
        <h1 className="font-serif text-4xl font-semibold tracking-tight">Learn the Query DSL</h1>
        <p className="mt-3 max-w-measure font-serif text-lg text-muted">
          Each lesson teaches one idea and ends in an exercise. Read them in order, or go straight
          to the one you need. Your edits and progress stay in this browser.
        </p>
        <Contents chapters={readCourse().chapters} className="mt-12" />
      </div>
    </SiteFrame>
  );
}
