import { NOUNS } from "../assist/describe";
import { KINDS, type Subject } from "../assist/reference";
import { type Passage, passagesOf } from "../course/search/passages";
import type { Reference } from "./reference";
import { helpOf, lackingNames, type Vocabularies } from "./topics";

/** An opening for each name. Relatives share their traps, and only the best of them is found. */
export function referencePassages(
  { entries }: Reference,
  headingId: (heading: string) => string,
): Passage[] {
  const taken = new Set<string>();
  return [...entries.values()].flatMap(({ slug, topic, file, read }) => {
    const lesson = read();
    const { name, subject } = topic;
    const [opening, ...sections] = passagesOf(
      [{ page: `/reference/${slug}`, number: "", lesson }],
      headingId,
    );
    // Of the pages of one name, the commonest kind is listed first.
    const ownName = taken.has(name) ? undefined : name;
    taken.add(name);
    const help = helpOf(topic);
    const isFirst = lesson.names[0] === name;
    const text = (isFirst ? `${lesson.description} ${help}` : help).replaceAll("`", "");
    return [
      {
        ...opening,
        name: ownName,
        heading: NOUNS[subject],
        text,
        keywords: `${name}, ${opening.keywords}`,
      },
      ...(isFirst ? sections.filter((section) => section.text) : []),
    ].map((passage) => ({ ...passage, page: file, code: "" }));
  });
}

/** For the names that real servers have, and that no dialect runs. */
export function lackingPassages(vocabularies: Vocabularies, { entries }: Reference): Passage[] {
  return (Object.keys(KINDS) as Subject[]).flatMap((subject) => {
    const names = new Set(
      Object.values(vocabularies).flatMap((each) => lackingNames(each, subject)),
    );
    return [...names]
      .filter((name) => !entries.has(`${KINDS[subject]}/${name}`))
      .map((name) => ({
        ...{ page: "/features", address: "/features", number: "", code: "", keywords: "" },
        ...{ name, title: name, heading: NOUNS[subject] },
        text: "A real server has this. Scorebook answers it with 501.",
      }));
  });
}
