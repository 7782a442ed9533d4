import { beforeEach, expect, test } from "vitest";
import { createEngine } from "@/engine";
import {
  type BadRow,
  indexDefinition,
  loadIndex,
  planImport,
  readDocuments,
  surveyFile,
} from "@/lib/importing";
import type { Target } from "@/lib/targets/target";
import { fileOf } from "./support";

const rows = (count: number) =>
  `n,pad\n${Array.from({ length: count }, (_, n) => `${n},${"x".repeat(20_000)}\n`).join("")}`;
let engine: Target;

async function load(
  text: string,
  options: { replace?: boolean; signal?: AbortSignal } = {},
  target = engine,
) {
  const survey = await surveyFile(fileOf(text), {});
  const bad: BadRow[] = [];
  const definition = indexDefinition(planImport(survey, {}));
  const count = await loadIndex(target, readDocuments(fileOf(text), survey, {}), {
    index: "shops",
    definition,
    onBadRow: (row) => bad.push(row),
    ...options,
  });
  return { count, bad };
}

async function state() {
  const json = async (path: string) => JSON.parse((await engine.request("GET", path)).body);
  return {
    indices: Object.keys(await json("/_alias")).length,
    count: (await json("/shops/_count")).count,
  };
}

beforeEach(async () => {
  const created = await createEngine();
  engine = { request: (method, path, body) => created.request(method, path, body) };
  await load(rows(7));
  return () => created.close();
});

test("an existing index is refused, or replaced whole", async () => {
  await expect(load(rows(13))).rejects.toThrow(/exists/);
  expect(await state()).toEqual({ indices: 1, count: 7 });
  for (const count of [13, 5]) {
    await load(rows(count), { replace: true });
    expect(await state()).toEqual({ indices: 1, count });
  }
});

test.each(["cancelled", "failed"])("a %s import leaves all as it was", async (fate) => {
  const cancelling = new AbortController();
  let bulks = 0;
  const faulty: Target = {
    async request(method, path, body) {
      if (path.includes("_bulk") && ++bulks === 2) {
        if (fate === "failed") return { status: 507, headers: {}, body: "The disk is full" };
        cancelling.abort(new Error("cancelled"));
      }
      return engine.request(method, path, body);
    },
  };
  await expect(
    load(rows(80), { replace: true, signal: cancelling.signal }, faulty),
  ).rejects.toThrow(/cancelled|disk is full/);
  expect(await state()).toEqual({ indices: 1, count: 7 });
});

test("a document that the target refuses is reported by its line", async () => {
  const { count, bad } = await load(
    '{"a":{"b":1}}\n{"_routing":"x"}\n{"a":2,"c":{"d":"x y"},"c.e":1}',
    { replace: true },
  );
  expect(count).toBe(2);
  expect(bad).toEqual([{ line: 2, problem: expect.stringContaining("_routing") }]);
});
