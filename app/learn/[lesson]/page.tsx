import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { LessonPage } from "@/components/lesson/lesson-page";
import { prebuild } from "@/lib/notebook/run/headless";
import { readCourse } from "../../read-lessons";

interface Props {
  readonly params: Promise<{ lesson: string }>;
}

export const dynamicParams = false;

export function generateStaticParams(): { lesson: string }[] {
  return [...readCourse().lessons.keys()].map((lesson) => ({ lesson }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const lesson = readCourse().lessons.get((await params).lesson);
  return { title: lesson?.notebook.title, description: lesson?.description };
}

export default async function Page({ params }: Props): Promise<ReactElement> {
  const { lesson: slug } = await params;
  const { chapters, lessons } = readCourse();
  const lesson = lessons.get(slug);
  if (!lesson) notFound();
  const answers = await prebuild(lesson.notebook);
  return <LessonPage slug={slug} lesson={lesson} chapters={chapters} answers={answers} />;
}
