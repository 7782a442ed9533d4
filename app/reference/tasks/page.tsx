import type { Metadata } from "next";
import type { ReactElement } from "react";
import { OutlinedLesson } from "@/components/lesson/outlined-lesson";
import { prebuild } from "@/lib/notebook/run/headless";
import { readTasks } from "../../read-lessons";

export function generateMetadata(): Metadata {
  const { notebook, description } = readTasks();
  return { title: notebook.title, description };
}

export default async function Page(): Promise<ReactElement> {
  const lesson = readTasks();
  const answers = await prebuild(lesson.notebook);
  return (
    <OutlinedLesson
      section="reference"
      slug="reference/tasks"
      eyebrow="Reference"
      {...{ lesson, answers }}
    />
  );
}
