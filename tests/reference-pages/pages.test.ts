import { expect, test } from "vitest";
import { readTasks } from "@/app/read-lessons";
import { readReference } from "@/app/read-reference";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { withChange } from "@/lib/reference/change";
import { prebuild } from "@/lib/notebook/run/headless";
import { serverNotes } from "@/lib/reference/servers";
import { linkFaults, notebookFaults, pageFaults } from "./faults";

const { entries, missing, stray } = await readReference();
const slugs = new Set(entries.keys());

test("every name in a registry has one page, and every page a name", () => {
  expect({ missing, stray }).toEqual({ missing: [], stray: [] });
});

test.each([...entries.values()])("$slug runs as it says", async (entry) => {
  expect(await pageFaults(entry, slugs, { isQuick: true })).toEqual([]);
});

test.each(DIALECT_NAMES)("every task runs in %s, and links to a page", async (dialect) => {
  const { notebook, parts } = readTasks();
  expect((await notebookFaults({ ...notebook, dialect })).faults).toEqual([]);
  expect(linkFaults(parts.map(({ markdown }) => markdown).join(), slugs)).toEqual([]);
});

test.each([
  ['"boost": 2', '{ "query": { "term": { "a": { "value": 1, "boost": 2 } } } }'],
  ['"value": 2', '{ "query": { "term": { "a": { "value": 2 } } } }'],
  ['"boost": 2, "value": undefined', '{ "query": { "term": { "a": { "boost": 2 } } } }'],
])("a trial of %s changes the example under its field", (change, expected) => {
  const example = 'GET /_search\n{ "query": { "term": { "a": { "value": 1 } } } }';
  const [changed] = withChange([example], entries.get("query/term").topic, change);
  expect(JSON.parse(changed.replace("GET /_search", ""))).toEqual(JSON.parse(expected));
});

test("the table of servers comes from running the page", async () => {
  const { topic, read } = entries.get("query/terms_set");
  const { notebook } = read();
  const notes = serverNotes(topic, notebook, await prebuild(notebook));
  expect(notes.map(({ remarks }) => remarks.join(" "))).toEqual([
    "",
    expect.stringMatching(/scores/),
    expect.stringMatching(/are those of Elasticsearch.*no `minimum_should_match`/),
  ]);
});
