import fc from "fast-check";
import type { Notebook } from "@/lib/notebook/file";

const AWKWARD = [
  ...[
    "\n",
    "\n",
    "\n\n",
    " ",
    "    ",
    "\t",
    "```",
    "````",
    "~~~",
    "```console",
    "```console-result",
  ],
  ...["```scorebook-prose", "<!-- scorebook:break -->", "---", "...", "# ", ": ", '"', "'", "\\"],
  ...["9223372036854775807", "1.0", "007", "null", "true", "__proto__", "${x}", "\uFEFF", "\u2028"],
];

/** Any Unicode but a carriage return, rich in what means something to Markdown and YAML. */
export const awkwardText = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary", maxLength: 4 })))
  .map((parts) => parts.join("").replaceAll("\r", ""));

const block = fc.oneof(
  fc.record({ kind: fc.constant("prose" as const), markdown: awkwardText }),
  fc.record(
    {
      kind: fc.constant("cell" as const),
      source: awkwardText,
      expected: awkwardText,
      meta: fc.constantFrom("exercise", 'title="a `b`"'),
    },
    { requiredKeys: ["kind", "source"] },
  ),
);

export const notebooks: fc.Arbitrary<Notebook> = fc.record({
  title: awkwardText,
  datasets: fc.array(awkwardText, { maxLength: 2 }),
  variables: fc.array(fc.tuple(awkwardText, awkwardText), { maxLength: 3 }).map((v) => new Map(v)),
  strict: fc.boolean(),
  extra: fc.dictionary(fc.constantFrom("summary", "order"), fc.oneof(awkwardText, fc.integer())),
  blocks: fc.array(block, { maxLength: 6 }),
});
