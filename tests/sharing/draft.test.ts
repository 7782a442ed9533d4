import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { applyEdit, type Draft, type Edit, startDraft } from "@/lib/notebook/file/draft";

const cell = (source: string) => ({ kind: "cell", source }) as const;
const START = startDraft({ ...EMPTY_NOTEBOOK, blocks: ["a", "b", "c"].map(cell) });
const repeat = (draft: Draft, edit: Edit, times: number) =>
  Array<Edit>(times).fill(edit).reduce(applyEdit, draft);

test("any edits can be undone and redone, and every block keeps an id of its own", () => {
  const step = fc.tuple(fc.constantFrom("insert", "remove", "move", "type"), fc.nat(), fc.nat());
  fc.assert(
    fc.property(fc.array(step), (steps) => {
      const edited = steps.reduce((draft, [kind, from, to]) => {
        const { length } = draft.ids;
        if (length === 0) return draft;
        return applyEdit(draft, { kind, at: from % length, to: to % length, block: cell(`${to}`) });
      }, START);
      expect(new Set(edited.ids).size).toBe(edited.notebook.blocks.length);
      const undone = repeat(edited, { kind: "undo" }, steps.length);
      expect(undone).toMatchObject({ notebook: START.notebook, ids: START.ids });
      expect(repeat(undone, { kind: "redo" }, steps.length).notebook).toEqual(edited.notebook);
    }),
    { seed: 5 },
  );
});

test("a run of typing in one block is one step", () => {
  const edits: Edit[] = [
    { kind: "move", at: 0, to: 2 },
    { kind: "type", at: 0, block: cell("b1") },
    { kind: "type", at: 0, block: cell("b12") },
    { kind: "undo" },
  ];
  expect(edits.reduce(applyEdit, START).notebook.blocks).toEqual(["b", "c", "a"].map(cell));
});

test.each([
  ["cleared at once", [""]],
  ["typed over", ["x", "xy"]],
  ["erased a letter at a time", ["b1", "b", ""]],
])("what was typed and then %s comes back with one undo", (_, later) => {
  const typed = ["b1", "b12", ...later];
  const after = (edits: Edit[]) => [...edits, { kind: "undo" } as const].reduce(applyEdit, START);
  const { blocks } = after(
    typed.map((text) => ({ kind: "type", at: 1, block: cell(text) })),
  ).notebook;
  expect(blocks[1]).toEqual(cell("b12"));
  expect(after(typed.map((title) => ({ kind: "set", settings: { title } }))).notebook.title).toBe(
    "b12",
  );
  const variables = typed.map((value) => new Map([["name", value]]));
  const set = after(variables.map((map) => ({ kind: "set", settings: { variables: map } })));
  expect(set.notebook.variables.get("name")).toBe("b12");
});
