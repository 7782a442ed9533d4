import { LessonProgress } from "@/lib/course/lessons/progress";

/** The progress of whoever is reading in this browser. */
export const readerProgress: LessonProgress = new LessonProgress(() => localStorage);
