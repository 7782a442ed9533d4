import { expect, test } from "vitest";
import { readCourse } from "@/app/read-lessons";
import { readVocabularies } from "@/app/read-vocabulary";
import { TAUGHT } from "@/lib/assist/lessons";
import { knowledge, shop } from "./support";

const { apis, families, lacking } = knowledge.vocabulary;

test("each link leads from a name that exists to a lesson that uses it", async () => {
  const vocabularies = Object.values(await readVocabularies());
  const { lessons } = readCourse();
  for (const [subject, pages] of Object.entries(TAUGHT)) {
    const known =
      subject === "api"
        ? apis.map(({ paths }) => paths[0])
        : vocabularies.flatMap((each) => each.families[subject].map(({ name }) => name));
    for (const [page, names] of Object.entries(pages)) {
      expect(known).toEqual(expect.arrayContaining(names.split(" ")));
      if (page === "/rank-eval") continue;
      const text = JSON.stringify(lessons.get(page.replace("/learn/", "")));
      for (const name of names.split(" "))
        expect(text, page).toContain(name.replace(/\/\{\w+\}/g, ""));
    }
  }
});

test("the queries and aggregations listed as lacking get a 501, and the others do not", async () => {
  const bodies = {
    query: (name) => ({ query: { [name]: {} } }),
    aggregation: (name) => ({ aggs: { a: { [name]: {} } } }),
  };
  for (const [family, bodyOf] of Object.entries(bodies)) {
    const status = async (name) => (await shop.send("POST", "/shop/_search", bodyOf(name))).status;
    for (const name of lacking[family]) expect(await status(name), name).toBe(501);
    for (const { name } of families[family]) expect(await status(name), name).not.toBe(501);
  }
});
