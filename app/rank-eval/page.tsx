import type { Metadata } from "next";
import type { ReactElement } from "react";
import { OutlinedLesson } from "@/components/lesson/outlined-lesson";
import { prebuild } from "@/lib/notebook/run/headless";
import { readRankLesson } from "../read-lessons";

export function generateMetadata(): Metadata {
  return { title: "Rank evaluation", description: readRankLesson().description };
}

export default async function Page(): Promise<ReactElement> {
  const lesson = readRankLesson();
  const answers = await prebuild(lesson.notebook);
  return (
    <OutlinedLesson
      section="learn"
      slug="rank-eval"
      eyebrow="Rank evaluation"
      {...{ lesson, answers }}
    />
  );
}
