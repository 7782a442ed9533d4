// Checks reference pages while they are being written.
// Usage: npm run check:pages -- [KIND/ | KIND/NAME | tasks]... [--show DIALECT] [--url DIALECT=URL]...
import { parseArgs } from "node:util";
import { readTasks } from "@/app/read-lessons";
import { readReference } from "@/app/read-reference";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { parametersAcross, referenceTopics } from "@/lib/reference/topics";
import { readVocabularies } from "@/app/read-vocabulary";
import { KINDS } from "@/lib/assist/reference";
import { linkFaults, notebookFaults, pageFaults } from "./faults";
import { liveDifferences, liveNotebooks } from "./live";

const { values, positionals } = parseArgs({
  options: { show: { type: "string" }, url: { type: "string", multiple: true, default: [] } },
  allowPositionals: true,
});
const urls = values.url.map((each) => each.split("="));
const { entries, missing, stray } = await readReference();
const slugs = new Set([...entries.keys(), ...missing]);
const isChosen = (slug, file = "") =>
  positionals.length === 0 ||
  positionals.some((each) =>
    each.endsWith("/") ? slug.startsWith(each) : each === slug || `${each}.md` === file,
  );

/** Hits without their sources, and tokens as their text, so that an answer fits a line or two. */
function brief({ status, body }) {
  if (!body.startsWith("{")) return `${status} ${body.slice(0, 400)}`;
  const withoutNoise = (key, value) => (/^(took|timed_out|_shards)$/.test(key) ? undefined : value);
  const { hits, tokens, error, items, ...rest } = JSON.parse(body, withoutNoise);
  const hit = ({ _index, _id, _score, _source = {}, ...more }) =>
    [
      _id,
      String(Object.values(_source)[0]).slice(0, 28),
      _score,
      JSON.stringify(more).replace("{}", ""),
    ].join(" ");
  const parts = [
    hits && `${hits.total?.value} hits: ${hits.hits?.map(hit).join("| ")}`,
    tokens?.map(({ token, position }) => `${token}@${position}`).join(" "),
    error && `${status} ${error.root_cause?.[0]?.reason ?? error.reason}`,
    items && `${items.length} items`,
    JSON.stringify(rest).replace("{}", ""),
  ];
  return parts.filter(Boolean).join(" ").replaceAll('"', "").slice(0, 600);
}

function show(title, runs) {
  if (!values.show || !title.startsWith(values.show)) return;
  const answers = runs.flatMap(({ exchanges }) => exchanges.map(({ answer }) => brief(answer)));
  const telling = answers.filter(
    (text) => !/acknowledged:true|items \{errors:false|result:created/.test(text),
  );
  console.log(
    `  ${title.split(", ")[1] ?? "cells"}:${telling.map((text) => `\n    ${text}`).join("")}`,
  );
}

function report(name, faults) {
  for (const fault of faults) console.log(`FAULT ${name}: ${fault.slice(0, 700)}`);
  if (faults.length > 0) process.exitCode = 1;
}

for (const entry of entries.values()) {
  if (!isChosen(entry.slug, entry.file)) continue;
  if (values.show) console.log(entry.slug);
  try {
    report(entry.slug, await pageFaults(entry, slugs, { show }));
    for (const [dialect, url] of urls)
      for (const notebook of liveNotebooks(entry, dialect))
        report(entry.slug, await liveDifferences(url, notebook));
  } catch (error) {
    report(entry.slug, [error.message]);
  }
}
if (isChosen("tasks")) {
  const { notebook, parts } = readTasks();
  report("tasks", linkFaults(parts.map(({ markdown }) => markdown).join(), slugs));
  for (const dialect of DIALECT_NAMES)
    report("tasks", (await notebookFaults({ ...notebook, dialect }, show)).faults);
  for (const [dialect, url] of urls)
    report("tasks", await liveDifferences(url, { ...notebook, dialect }));
}
for (const topic of referenceTopics(await readVocabularies())) {
  const slug = `${KINDS[topic.subject]}/${topic.name}`;
  if (!missing.includes(slug) || !isChosen(slug)) continue;
  const only = topic.declarations.size < 3 ? ` [${[...topic.declarations.keys()]}]` : "";
  report(slug, [
    `no page${only}: ${parametersAcross(topic)
      .map(({ name }) => name)
      .join(" ")}`,
  ]);
}
for (const slug of stray.filter((each) => isChosen(each)))
  report(slug, ["no such name, or a second page for it"]);
