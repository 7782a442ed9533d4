import { strToU8, zipSync } from "fflate";
import {
  type BadRow,
  blobFile,
  type Choices,
  planImport,
  readDocuments,
  surveyFile,
} from "@/lib/importing";
import { toJsonLine } from "@/lib/importing/document-lines";

export const fileOf = (content: string | Uint8Array, name = "data") =>
  blobFile(name, new Blob([content as BlobPart]));

export async function planOf(content: string | Uint8Array, choices: Choices = {}) {
  return planImport(await surveyFile(fileOf(content), choices), choices);
}

/** Also checks that the counts add up. */
export async function read(content: string | Uint8Array, choices: Choices = {}) {
  const survey = await surveyFile(fileOf(content), choices);
  const { fields, notes } = planImport(survey, choices);
  const lines: string[] = [];
  const bad: BadRow[] = [];
  for await (const piece of readDocuments(fileOf(content), survey, choices)) {
    for (const row of piece) {
      if ("problem" in row) bad.push(row);
      else lines.push(toJsonLine(row));
    }
  }
  if (lines.length + bad.length !== survey.rows) throw new Error("The counts do not add up");
  const types = Object.fromEntries([...fields].map(([name, { type }]) => [name, type]));
  return { lines, bad, types, notes: notes.map(({ text }) => text).join("\n") };
}

/** A workbook. Style 1 is a date, and style 2 a number with five digits. */
export function workbookOf(
  sheets: Record<string, (string | number | boolean | [number, style: number] | null)[][]>,
) {
  const strings: string[] = [];
  const names = Object.keys(sheets);
  const sheetFiles = Object.values(sheets).map((rows, sheet) => {
    const xml = rows.map((cells, row) => {
      const written = cells.map((cell, column) => {
        const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
        if (cell === null) return "";
        if (Array.isArray(cell)) return `<c ${place} s="${cell[1]}"><v>${cell[0]}</v></c>`;
        if (typeof cell === "string")
          return `<c ${place} t="s"><v>${strings.push(cell) - 1}</v></c>`;
        return `<c ${place}${typeof cell === "boolean" ? ' t="b"' : ""}><v>${Number(cell)}</v></c>`;
      });
      return `<row r="${row + 1}">${written.join("")}</row>`;
    });
    return [
      `xl/worksheets/${sheet}.xml`,
      `<worksheet><sheetData>${xml.join("")}</sheetData></worksheet>`,
    ];
  });
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="urn:x/${type}" Target="${target}"/>`;
  const files = [
    ...sheetFiles,
    [
      "xl/workbook.xml",
      `<workbook><sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join("")}</sheets></workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      `<Relationships>${names.map((_, at) => relation(`s${at}`, "worksheet", `worksheets/${at}.xml`)).join("")}${relation("a", "styles", "styles.xml")}${relation("b", "sharedStrings", "/xl/strings.xml")}</Relationships>`,
    ],
    [
      "xl/styles.xml",
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ],
    [
      "xl/strings.xml",
      `<sst>${strings.map((text) => `<si><t>${text.replaceAll('"', "&quot;")}</t></si>`).join("")}</sst>`,
    ],
  ];
  return zipSync(Object.fromEntries(files.map(([name, xml]) => [name, strToU8(xml)])));
}

export const vega = (name: string) => `node_modules/vega-datasets/data/${name}`;

export const MOVIE_TYPES = {
  Title: "text",
  "US Gross": "long",
  "Release Date": "date",
  "MPAA Rating": "keyword",
  "Major Genre": "keyword",
  "IMDB Rating": "double",
};
export const FLIGHT_TYPES = {
  date: "date",
  delay: "long",
  distance: "long",
  origin: "keyword",
  destination: "keyword",
};
