import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ImportError, surveyFile } from "@/lib/importing";
import { delimitedRows } from "@/lib/importing/formats/delimited";
import { valuesByBrackets } from "@/lib/importing/formats/json-values";
import { MAX_FIELDS, MAX_FILE_BYTES, MAX_ROW_CHARACTERS } from "@/lib/importing/source/limits";
import { looksLikeData } from "@/lib/importing/recognise";
import { fileOf, planOf, read, workbookOf } from "./support";

const CLEAN = `id,name,zip,price,sold,open
9007199254740993,Café Müller,00501,1234.5,2024-03-25,true
9007199254740995,"Two, ""or""\nmore",10115,-4.25,2024-01-02,false
9007199254740997,Señor Taco,02134,,2023-12-31,true
`;
const DOCUMENTS = [
  {
    id: "9007199254740993",
    name: "Café Müller",
    zip: "00501",
    price: 1234.5,
    sold: "2024-03-25",
    open: true,
  },
  {
    id: "9007199254740995",
    name: 'Two, "or"\nmore',
    zip: "10115",
    price: -4.25,
    sold: "2024-01-02",
    open: false,
  },
  { id: "9007199254740997", name: "Señor Taco", zip: "02134", sold: "2023-12-31", open: true },
];
const LINES = DOCUMENTS.map((document) => JSON.stringify(document));
const TYPES = {
  id: "keyword",
  name: "text",
  zip: "keyword",
  price: "double",
  sold: "date",
  open: "boolean",
};

const parted = (delimiter: string) => CLEAN.replace(/,(?! )/g, delimiter);
const dated = (spelling: string) => CLEAN.replace(/(\d\d(\d\d))-(\d\d)-(\d\d)/g, spelling);
const named = (spell: (date: Date) => string) =>
  CLEAN.replace(/\d{4}-\d\d-\d\d/g, (day) => `"${spell(new Date(day))}"`);
const WORKBOOK = workbookOf({
  Shops: [
    ["Shops of 2024"],
    [],
    Object.keys(TYPES),
    [DOCUMENTS[0].id, DOCUMENTS[0].name, [501, 2], 1234.5, [45376, 1], true],
    [DOCUMENTS[1].id, DOCUMENTS[1].name, [10115, 2], -4.25, [45293, 1], false],
    [DOCUMENTS[2].id, DOCUMENTS[2].name, [2134, 2], null, [45291, 1], true],
  ],
  Other: [["n"], [13]],
});

test.each(
  Object.entries({
    "clean CSV": CLEAN,
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16 LE": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
    "UTF-16 BE with no mark": Buffer.from(CLEAN, "utf16le").swap16(),
    "Windows-1252": Buffer.from(CLEAN, "latin1"),
    CRLF: CLEAN.replaceAll("\n", "\r\n"),
    CR: CLEAN.replaceAll("\n", "\r"),
    "no last line end": CLEAN.trimEnd(),
    TSV: parted("\t"),
    "semicolons with decimal commas": parted(";")
      .replace("1234.5", "1.234,50")
      .replace("4.25", "4,25"),
    "a sep= line": `sep=|\n${parted("|")}`,
    "a title above the header": `Shops, as of March\nExported today,,,,,\n\n${CLEAN}`,
    "empty rows": CLEAN.replaceAll("true\n", "true\n\n,,,,,\n"),
    "padded headers": CLEAN.replace("id,name,zip", ' id , "name" ,zip\u00a0'),
    "a delimiter at each line's end": CLEAN.replace(/(open|true|false)\n/g, "$1,\n"),
    "dates day first": dated("$4/$3/$1"),
    "dates month first": dated("$3/$4/$2"),
    "dates with dots": dated("$4.$3.$1"),
    "dates with slashes": dated("$1/$3/$4"),
    "dates in words": named((date) =>
      date.toLocaleDateString("en-US", { dateStyle: "full", timeZone: "UTC" }),
    ),
    "dates as 25-Mar-2024": named((date) => date.toUTCString().slice(5, 16).replaceAll(" ", "-")),
    "an accountant's numbers": CLEAN.replace("1234.5", '"$1,234.50"').replace("-4.25", "($4.25)"),
    "full-width digits": CLEAN.replace("1234.5", "１２３４．５"),
    "Excel's text formulas": CLEAN.replace("00501", '="00501"'),
    "ids with a point": CLEAN.replace(/\d{16}/g, "$&.0"),
    "a placeholder and a NUL": CLEAN.replace(",,", ",N/A,").replace("Taco", "Taco\0"),
    "a Markdown fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    xlsx: WORKBOOK,
    "gzipped xlsx": gzipSync(WORKBOOK),
    "gzipped CSV": gzipSync(CLEAN),
    "a JSON array": JSON.stringify(DOCUMENTS),
    "an indented JSON array in UTF-16": Buffer.from(
      `\ufeff${JSON.stringify(DOCUMENTS, null, 2)}`,
      "utf16le",
    ),
    "JSON Lines": `\ufeff${LINES.join("\r\n\r\n")}`,
    "gzipped JSON Lines": gzipSync(LINES.join("\n")),
    "a fenced JSON array": `~~~json\n${JSON.stringify(DOCUMENTS, null, 1)}\n~~~`,
    "a list within an object": JSON.stringify({ count: 3, response: { docs: DOCUMENTS } }),
    "a search response": JSON.stringify(
      { took: 1, hits: { hits: DOCUMENTS.map((_source) => ({ _source })) } },
      null,
      1,
    ),
  }),
)("%s gives the clean file's documents", async (_form, content) => {
  expect(await read(content)).toMatchObject({ lines: LINES, types: TYPES, bad: [] });
});

test("a code page is named, and can be chosen", async () => {
  const text =
    "город,описание\nМосква,это столица страны и самый большой город\nТверь,старый город на реке\n";
  const bytes = Uint8Array.from(
    text,
    (letter) => letter.charCodeAt(0) - (letter > "z" ? 0x350 : 0),
  );
  const { lines, notes } = await read(bytes);
  expect(lines).toEqual((await read(text)).lines);
  expect(notes).toContain("windows-1251");
  expect(
    (await read(Buffer.from("a\n\xb3\x80\n", "latin1"), { encoding: "windows-1250" })).lines,
  ).toEqual(['{"a":"ł€"}']);
});

test("a workbook's other sheets are named, and can be chosen", async () => {
  expect((await read(WORKBOOK)).notes).toContain("Shops, Other");
  expect((await read(WORKBOOK, { sheet: "Other" })).lines).toEqual(['{"n":13}']);
});

test("JSON keeps its ids, its digits and its odd names", async () => {
  const source = '"n":9223372036854775807,"__proto__":{"a":1.0}}';
  const { lines, types } = await read(`{"create":{"_id":7}}\n{${source}`);
  expect(lines).toEqual([`{"_id":"7",${source}`]);
  expect(types).toEqual({ n: "long", "__proto__.a": "float" });
});

test("dates saved as counts of days are pointed out, and read once the type is chosen", async () => {
  const text = CLEAN.replace("2024-03-25", "45376")
    .replace("2024-01-02", "45293")
    .replace("2023-12-31", "45291");
  expect((await read(text)).notes).toContain("sold may hold a spreadsheet's dates");
  expect((await read(text, { types: new Map([["sold", "date"]]) })).lines).toEqual(LINES);
});

test("times keep their clock and their zone", async () => {
  const { lines } = await read("at\n3/25/2024 12:05 AM\n2024-03-25 13:05:09.5+0100\n");
  expect(lines).toEqual(['{"at":"2024-03-25T00:05:00"}', '{"at":"2024-03-25T13:05:09.5+01:00"}']);
});

describe("ambiguity", () => {
  test.each([
    [
      "a,b\nx,03/04/2024\n",
      "dates",
      { "day-first": '"2024-04-03"', "month-first": '"2024-03-04"' },
    ],
    ["a;b\nx;1.234\n", "decimal", { point: "1.234", comma: "1234" }],
    ['a,b\nx,"1,234"\n', "decimal", { point: "1234", comma: "1.234" }],
  ])("%j is asked about", async (text, choice, answers) => {
    expect((await planOf(text)).unanswered).toMatchObject([{ choice }]);
    await expect(read(text)).rejects.toThrow(/\(b, line 2\) is ambiguous/);
    for (const [answer, value] of Object.entries(answers)) {
      expect((await read(text, { [choice]: answer })).lines).toEqual([`{"a":"x","b":${value}}`]);
    }
  });

  test("the very last row may settle the order of dates", async () => {
    const { lines } = await read(`day\n${"03/04/2024\n".repeat(13_000)}03/13/2024\n`);
    expect(lines[0]).toBe('{"day":"2024-03-04"}');
  });

  test("a first row that looks like data is asked about", async () => {
    expect((await planOf("x,7\ny,13\n")).unanswered).toMatchObject([{ choice: "header" }]);
    expect((await read("x,7\ny,13\n", { header: "no" })).lines[0]).toBe(
      '{"column_1":"x","column_2":7}',
    );
  });

  test("a value that spoils a type is named, and costs its row only if the type is chosen", async () => {
    const text = "n\n7\n13\nmany\n";
    expect(await read(text)).toMatchObject({
      types: { n: "keyword" },
      bad: [],
      notes: expect.stringContaining('"many" (n, line 4)'),
    });
    expect((await read(text, { types: new Map([["n", "long"]]) })).bad).toEqual([
      { line: 4, problem: 'In n, "many" is not a whole number' },
    ]);
  });
});

describe("bad rows", () => {
  const causes = async (text: string) =>
    (await read(text)).bad.map(({ line, problem }) => `${line} ${problem}`);
  const like = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

  test("in a table", async () => {
    const text =
      '_id,b,c\n,-,kg\n1,"x\ny",1\n2,x\n3,"open,2\n4,"fine",3\n5,x,4,5\n1,x,6\nTotal,,16\n';
    expect(await causes(text)).toEqual(
      like(
        /^2 .*units/,
        /^5 It has 2 cells/,
        /^6 A quotation/,
        /^8 It has 4/,
        /^9 .*line 3/,
        /^10 .*totals/,
      ),
    );
    expect((await read(text)).lines).toHaveLength(2);
  });

  test("in JSON", async () => {
    expect(await causes('{"a":\n{"a":1}\n\n[1]\n{“a”:2}')).toEqual(
      like(/^1 Expected/, /^4 .*a list/, /^5 .*straight/),
    );
    expect(await causes('[\n{"a":1},\n{\n"a":,\n},7]')).toEqual(
      like(/^4 Expected/, /^5 .*a number/),
    );
    expect(
      await causes(
        '{"index":{}}\n{"a":1}\n{"delete":{"_id":1}}\n{"update":{}}\n{"doc":{}}\n{"index":{}}',
      ),
    ).toEqual(like(/^3 .*delete/, /^5 .*no _id/, /^6 No document/));
  });
});

describe("refusals", () => {
  const table = (width: number) =>
    `${Array.from({ length: width }, (_, at) => `c${at}`)}\n${Array(width).fill("x")}`;
  test.each([
    ["nothing", "", /empty/],
    ["a list that is cut short", '[{"a":1},', /cut short/],
    ["a cut gzip", gzipSync(CLEAN).subarray(0, 90), /cut short/],
    ["a cut workbook", WORKBOOK.subarray(0, 500), /cut short/],
    ["a binary file", Uint8Array.from({ length: 256 }, (_, at) => at), /not a text/],
    ["deep nesting", `${'{"a":'.repeat(20_000)}1${"}".repeat(20_000)}`, /limit of 1000 levels/],
    ["too many columns", table(MAX_FIELDS + 1), /limit of 1000 columns/],
    [
      "too long a row",
      `a\n${`${"b".repeat(400)}\n`.repeat(400)}${"x".repeat(MAX_ROW_CHARACTERS + 1)}`,
      /limit of 16 MB/,
    ],
    ["a gzip bomb", gzipSync(Buffer.alloc(70 * 2 ** 20, "a\n")), /limit of 200 times/],
  ])(
    "of %s name the cause",
    async (_what, content, cause) => {
      await expect(read(content)).rejects.toThrow(cause);
    },
    60_000,
  );

  test("begin just past the limits", async () => {
    expect((await read(table(MAX_FIELDS))).lines).toHaveLength(1);
    await expect(surveyFile({ ...fileOf(""), size: MAX_FILE_BYTES + 1 }, {})).rejects.toThrow(
      "limit of 2,048 MB",
    );
  });
});

describe("however a text is cut into pieces", () => {
  async function* piecesOf(text: string, size: number) {
    for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
  }
  async function all<T>(pieces: AsyncIterable<T[]>) {
    const items: T[] = [];
    for await (const piece of pieces) items.push(...piece);
    return items;
  }
  const awkward = fc.string({ unit: fc.constantFrom(...'a,"\n \\/[]{}') });
  const rowsAndSize = fc.tuple(
    fc.array(fc.array(awkward, { minLength: 1 }), { minLength: 1 }),
    fc.integer({ min: 1, max: 9 }),
  );

  test("quoted cells and JSON items read back", () =>
    fc.assert(
      fc.asyncProperty(rowsAndSize, async ([rows, size]) => {
        const csv = rows
          .map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`))
          .join("\n");
        expect(
          (await all(delimitedRows(piecesOf(csv, size), ","))).map(({ cells }) => cells),
        ).toEqual(rows);
        const items = await all(valuesByBrackets(piecesOf(JSON.stringify(rows, null, 1), size)));
        expect(items.map(({ text }) => JSON.parse(text))).toEqual(rows);
      }),
      { seed: 7 },
    ));
});

test("a damaged file gives documents or a clear error", () => {
  const files = [Buffer.from(CLEAN), Buffer.from(JSON.stringify(DOCUMENTS)), WORKBOOK];
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom<Uint8Array>(...files),
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
      async (file, changes) => {
        const bytes = Uint8Array.from(file);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        await read(bytes).catch((error) => expect(error).toBeInstanceOf(ImportError));
      },
    ),
    { seed: 13 },
  );
}, 60_000);

test("pasted text is told from pages and requests", () => {
  expect(
    [CLEAN, parted("\t"), LINES.join("\n"), JSON.stringify(DOCUMENTS)].map(looksLikeData),
  ).not.toContain(false);
  expect(
    [
      "GET /a,b/_search\nGET /c,d/_search",
      '{"query":{"match_all":{}}}',
      "One, two.\nThree, four.",
    ].map(looksLikeData),
  ).not.toContain(true);
});
