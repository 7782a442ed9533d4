import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ReactElement } from "react";
import { Contents } from "@/components/lesson/contents";
import { Hero } from "@/components/home/hero";
import { SiteFrame } from "@/components/site/site-frame";
import { Workshop } from "@/components/home/workshop";
import { parseNotebook } from "@/lib/notebook/file";
import { prebuild } from "@/lib/notebook/run/headless";
import { readCourse } from "./read-lessons";

export default async function Home(): Promise<ReactElement> {
  const notebook = parseNotebook(readFileSync(join(process.cwd(), "content", "home.md"), "utf8"));
  return (
    <SiteFrame>
      <div className="mx-auto w-full max-w-[70rem] px-4 pb-24 sm:px-6">
        <Hero notebook={notebook} answers={await prebuild(notebook)} />
        <Contents chapters={readCourse().chapters} className="mt-20 sm:mt-24" />
        <Workshop />
      </div>
    </SiteFrame>
  );
}
