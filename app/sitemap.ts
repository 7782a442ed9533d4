import type { MetadataRoute } from "next";
import { readLessonTitles } from "./read-lessons";
import { readReference } from "./read-reference";

export const dynamic = "force-static";

/** `scorebook serve` replaces the origin with the one that it was asked at. */
export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const site =
    (process.env.SCOREBOOK_ORIGIN ?? "http://127.0.0.1:3000") + process.env.NEXT_PUBLIC_BASE_PATH;
  const end = process.env.NEXT_PUBLIC_STATIC_SITE === "true" ? "/" : "";
  const pages = [
    ...["", "/learn", "/play", "/workbench", "/features", "/reference/tasks"],
    ...readLessonTitles().keys(),
    ...Array.from((await readReference()).entries.keys(), (slug) => `/reference/${slug}`),
  ];
  return pages.map((page) => ({ url: site + page + end }));
}
