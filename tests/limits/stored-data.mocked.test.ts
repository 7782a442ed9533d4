// These limits are hundreds of megabytes, so their edges are tried with each lowered to one.
import { afterAll, expect, test, vi } from "vitest";
import { createEngine } from "@/engine";
import { surveyFile } from "@/lib/importing";
import { packFile } from "@/lib/importing/pack-file";
import { dataRequests, packLines } from "@/lib/importing/packed";
import { LinkStore } from "@/server/links/link-store";
import { fileOf, read } from "../import/support";
import { cleanUp, newFolder } from "../server/support";
import { times } from "./shapes";

const LIMIT = vi.hoisted(() => 2 ** 20);
vi.mock("@/server/limits", async (original) => ({
  ...(await original()),
  MAX_ALL_LINKS_BYTES: LIMIT,
}));
vi.mock("@/lib/importing/source/limits", async (original) => ({
  ...(await original()),
  MAX_VALUE_CHARACTERS: LIMIT,
  MAX_UNPACKED_BYTES: LIMIT,
}));
afterAll(cleanUp);

const documentOf = (length) => `{"a":"${"x ".repeat(length).slice(0, length - 8)}"}`;

test.each([
  ["on a line", (document) => `{"a":"b"}\n${document}\n`],
  ["in a list", (document) => `[{"a":"b"},\n${document}]`],
])("one JSON value %s", async (_where, fileWith) => {
  expect((await read(fileWith(documentOf(LIMIT)))).lines).toHaveLength(2);
  await expect(read(fileWith(documentOf(LIMIT + 1)))).rejects.toThrow(
    "line 2 is longer than the limit of 1 MB",
  );
});

test("a notebook's data, as it is packed and as it is unpacked", async () => {
  const engine = await createEngine();
  const scratch = { request: (method, path, body) => engine.request(method, path, body) };
  async function pack(lines) {
    const file = fileOf(lines.join("\n"));
    const survey = await surveyFile(file, {});
    return (await packFile(file, { survey, choices: {}, index: "notes", taken: 0 }, scratch)).data;
  }
  const full = times(1024, () => documentOf(1023));
  const past = full.with(0, documentOf(1024));
  const data = await pack(full);
  expect((await dataRequests(data)).at(-1).path).toBe("/notes/_refresh");
  await expect(pack(past)).rejects.toThrow("limit for a notebook's data, 1 MB");
  await expect(dataRequests({ ...data, parts: [packLines(past)] })).rejects.toThrow("of 1 MB");
});

test("all short links, which are counted again after a restart", () => {
  const folder = newFolder();
  const first = new LinkStore(folder);
  const id = first.put(Buffer.alloc(LIMIT - 1));
  first.close();
  const links = new LinkStore(folder);
  expect(() => links.put(Buffer.from("ab"))).toThrow("limit of 1 MB");
  expect(links.get(links.put(Buffer.from("a")))).toEqual(Buffer.from("a"));
  expect(links.put(Buffer.alloc(LIMIT - 1))).toBe(id);
  links.close();
});
