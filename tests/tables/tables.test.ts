import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeFile, readNumber, readTable, unguardCell, writeCsv } from "@/lib/text/tables";

const CLEAN = 'name,price\ncafé,1.5\n"two\nlines",20\n';

function read(bytes: Uint8Array) {
  const table = readTable(decodeFile(bytes).text)!;
  return [table.header.cells, ...table.rows.map(({ cells }) => [cells[0], readNumber(cells[1])])];
}

test.each([
  ["nothing odd", Buffer.from(CLEAN)],
  ["a byte-order mark", Buffer.from(`\uFEFF${CLEAN}`)],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["a Windows code page", Buffer.from(CLEAN, "latin1")],
  ["carriage returns", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
  ["semicolons and decimal commas", Buffer.from(CLEAN.replaceAll(",", ";").replace(".", ","))],
  ["a sep= line", Buffer.from(`sep=|\r\n${CLEAN.replaceAll(",", "|")}`)],
  ["a padded title", Buffer.from(`Prices,\n,\n${CLEAN}`)],
  [
    "empty rows and padded headers",
    Buffer.from(CLEAN.replace("name,price", "\n name , price \n,")),
  ],
])("a table with %s reads as its clean form", (_, bytes) => {
  expect(read(bytes)).toEqual([
    ["name", "price"],
    ["café", 1.5],
    ["two\nlines", 20],
  ]);
});

test("rows know the line they start on, and an open quote is a problem", () => {
  const { rows } = readTable('sep=,\na,b\n"x\ny",1\n\nz,2\n"w,3\n')!;
  expect(rows.map(({ line, problem }) => [line, Boolean(problem)])).toEqual([
    [3, false],
    [6, false],
    [7, true],
  ]);
});

test("a code page is owned up to as a guess", () => {
  expect(decodeFile(Buffer.from("café", "latin1")).note).toContain("windows-1252");
  expect(decodeFile(Buffer.from([...Buffer.from("é é "), 0xff])).text).toBe("é é \ufffd");
  expect(decodeFile(Buffer.from("café")).note).toBeUndefined();
});

test("no written cell starts a formula, and each reads back as it was", () => {
  const cell = fc.string({ unit: fc.constantFrom(..."=+-@' \t\n\",;a") });
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1 }), (texts) => {
      const csv = writeCsv([["text", "n"], ...texts.map((text) => [text, 1])]);
      const cells = readTable(csv, ([name]) => name === "text")!.rows.map((row) => row.cells[0]);
      expect(cells.filter((text) => /^(\t|\s*[=+\-@])/.test(text))).toEqual([]);
      expect(cells.map(unguardCell)).toEqual(texts);
    }),
    { seed: 4 },
  );
});
