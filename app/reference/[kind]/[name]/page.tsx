import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { ReferenceArticle } from "@/components/reference/reference-article";
import { ReferenceOutline } from "@/components/reference/reference-outline";
import { SiteFrame } from "@/components/site/site-frame";
import { NOUNS } from "@/lib/assist/describe";
import { lessonFor } from "@/lib/assist/lessons";
import { prebuild } from "@/lib/notebook/run/headless";
import type { ReferenceEntry } from "@/lib/reference/reference";
import { readLessonTitles } from "../../../read-lessons";
import { readReference } from "../../../read-reference";

interface Address {
  readonly kind: string;
  readonly name: string;
}

interface Props {
  readonly params: Promise<Address>;
}

export const dynamicParams = false;

export async function generateStaticParams(): Promise<Address[]> {
  return Array.from((await readReference()).entries.values(), ({ slug, topic }) => ({
    kind: slug.split("/")[0],
    name: topic.name,
  }));
}

async function entryAt({ params }: Props): Promise<ReferenceEntry> {
  const { kind, name } = await params;
  return (await readReference()).entries.get(`${kind}/${name}`) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { topic, read } = await entryAt(props);
  const description = read().description.replaceAll("`", "");
  return { title: `${topic.name} ${NOUNS[topic.subject]}`, description };
}

export default async function Page(props: Props): Promise<ReactElement> {
  const { slug, topic, read } = await entryAt(props);
  const page = read();
  const names = Array.from((await readReference()).entries.values(), (entry) => entry.topic)
    .filter(({ subject }) => subject === topic.subject)
    .map(({ name }) => name);
  const path = [...topic.declarations.values()][0].apis[0]?.paths[0];
  const href = lessonFor(topic.subject, path ?? topic.name, true);
  const lesson = href ? { href, title: readLessonTitles().get(href) ?? href } : undefined;
  return (
    <SiteFrame
      section="reference"
      sidebar={
        <ReferenceOutline key={slug} subject={topic.subject} names={names} current={topic.name} />
      }
    >
      <ReferenceArticle
        {...{ slug, topic, page, lesson }}
        answers={await prebuild(page.notebook)}
      />
    </SiteFrame>
  );
}
