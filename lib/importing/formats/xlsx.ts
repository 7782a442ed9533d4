import { Parser } from "htmlparser2";
import type { Bytes, DataFile, Watch } from "../source/bytes";
import { MAX_FIELDS } from "../source/limits";
import { ImportError, type Note, type ReadingChoices, type Source } from "../source/source";
import { decode } from "../source/text";
import { type RemarkedRow, tableSource } from "./table";
import { BUILT_IN_FORMATS, cellText, isDuration } from "./xlsx-numbers";
import { type ZipEntry, zipEntries } from "./zip";

/** Phonetic guides and extensions reuse the names of the elements that are read. */
const PASSED_OVER = new Set(["rPh", "extLst"]);
const UNCALCULATED =
  "has formulas whose results were not saved. Open the file in a spreadsheet, save it, and import it again.";

type Attributes = Readonly<Record<string, string | undefined>>;

interface XmlReader {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element held, if it has no elements in it. */
  close?(name: string, text: string): void;
}

interface Workbook {
  readonly sheets: Map<string, ZipEntry>;
  readonly strings: string[];
  /** The number format of each cell style. */
  readonly formats: string[];
  countsFrom1904: boolean;
  /** Programs that cannot calculate ask for this, and may write 0 for every result. */
  awaitsCalculation?: boolean;
}

export async function xlsxSource(
  file: DataFile,
  choices: ReadingChoices,
  watch: Watch,
): Promise<Source> {
  const workbook = await readWorkbook(await zipEntries(file));
  const sheets = [...workbook.sheets.keys()];
  const name = choices.sheet ?? sheets[0];
  const sheet = workbook.sheets.get(name);
  if (!sheet)
    throw new ImportError(`There is no sheet "${name}". The sheets are: ${sheets.join(", ")}.`);
  const notes: Note[] = [];
  if (sheets.length > 1 && choices.sheet === undefined) {
    notes.push({
      text: `Of the sheets ${sheets.join(", ")}, only "${name}" is read.`,
      choice: "sheet",
    });
  }
  return tableSource(
    { format: "Excel", sheets, notes },
    () => sheetRows(sheet(watch), workbook),
    choices,
  );
}

function xmlParser({ open, close }: XmlReader): Parser {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  let hiddenDepth = 0;
  return new Parser(
    {
      onopentag(name, attributes) {
        text = "";
        if (hiddenDepth > 0 || PASSED_OVER.has(local(name))) hiddenDepth++;
        else open?.(local(name), attributes);
      },
      ontext: (more) => void (text += more),
      onclosetag(name) {
        if (hiddenDepth > 0) hiddenDepth--;
        else close?.(local(name), text);
      },
    },
    { xmlMode: true },
  );
}

async function readXml(entry: ZipEntry | undefined, reader: XmlReader): Promise<void> {
  const parser = xmlParser(reader);
  if (entry) for await (const text of decode(entry(), "utf-8")) parser.write(text);
}

function isSet(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** Excel writes a control character as `_x000D_`. */
function unescaped(text: string): string {
  return text
    .replace(/_x([0-9A-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\r\n?/g, "\n");
}

async function readWorkbook(entries: ReadonlyMap<string, ZipEntry>): Promise<Workbook> {
  const workbook: Workbook = { sheets: new Map(), strings: [], formats: [], countsFrom1904: false };
  const parts = new Map<string | undefined, ZipEntry | undefined>();
  await readXml(entries.get("xl/_rels/workbook.xml.rels"), {
    open(_name, { Id, Target = "", Type = "" }) {
      const entry = entries.get(Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
      parts.set(Id, entry).set(Type.slice(Type.lastIndexOf("/")), entry);
    },
  });
  await readXml(entries.get("xl/workbook.xml"), {
    open(name, attributes) {
      if (name === "calcPr") workbook.awaitsCalculation = isSet(attributes.fullCalcOnLoad);
      if (name === "workbookPr") workbook.countsFrom1904 ||= isSet(attributes.date1904);
      if (name !== "sheet" || /hidden/i.test(attributes.state ?? "")) return;
      const entry = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (entry) workbook.sheets.set(attributes.name ?? "", entry);
    },
  });
  if (workbook.sheets.size === 0) {
    throw new ImportError(
      "This is a zip file, but not an Excel workbook. Unpack it, or save it as .xlsx or CSV.",
    );
  }

  const codes = new Map(BUILT_IN_FORMATS);
  let isInCellStyles = false;
  await readXml(parts.get("/styles"), {
    open(name, { numFmtId, formatCode = "" }) {
      if (name === "numFmt" && !isInCellStyles) codes.set(Number(numFmtId), formatCode);
      if (name === "cellXfs") isInCellStyles = true;
      if (name === "xf" && isInCellStyles) workbook.formats.push(codes.get(Number(numFmtId)) ?? "");
    },
  });

  let string = "";
  await readXml(parts.get("/sharedStrings"), {
    open(name) {
      if (name === "si") string = "";
    },
    close(name, text) {
      if (name === "t") string += text;
      if (name === "si") workbook.strings.push(unescaped(string));
    },
  });
  return workbook;
}

/** `B7` is in column 1. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? "";
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

async function* sheetRows(
  pieces: AsyncIterable<Bytes>,
  workbook: Workbook,
): AsyncGenerator<RemarkedRow[]> {
  const rows: RemarkedRow[] = [];
  let remarks: Map<number, string> | undefined;
  let isFormula = false;
  let cells: string[] = [];
  let [line, column, width] = [0, -1, 0];
  let cell: Attributes = {};
  let value = "";

  function text(): string {
    if (cell.t === "s") return workbook.strings[Number(value)] ?? "";
    if (cell.t === "b") return value === "1" ? "true" : "false";
    if (cell.t && cell.t !== "n") return unescaped(value);
    return cellText(Number(value), format(), workbook.countsFrom1904);
  }

  function format(): string {
    return workbook.formats[Number(cell.s ?? 0)] ?? "";
  }

  function remark(): string | undefined {
    const isBlank = value === "" ? cell.t !== "str" : value === "0" && workbook.awaitsCalculation;
    if (isFormula && isBlank) return UNCALCULATED;
    const isNumber = value !== "" && (cell.t ?? "n") === "n";
    return isNumber && isDuration(format()) ? "has durations, which are read as hours." : undefined;
  }

  const parser = xmlParser({
    open(name, attributes) {
      if (name === "row")
        [line, column, cells, remarks] = [Number(attributes.r) || line + 1, -1, [], undefined];
      if (name === "c" || name === "f") isFormula = name === "f";
      if (name === "c")
        [cell, value, column] = [
          attributes,
          "",
          attributes.r ? columnOf(attributes.r) : column + 1,
        ];
    },
    close(name, content) {
      if (name === "v" || name === "t") value += content;
      if (name === "c" && value !== "") cells[Math.min(column, MAX_FIELDS)] = text();
      const said = name === "c" && remark();
      if (said) (remarks ??= new Map()).set(column, said);
      if (name !== "row" || cells.length === 0) return;
      // A sheet leaves out its empty cells.
      width = Math.max(width, cells.length);
      rows.push({
        line,
        remarks,
        cells: Array.from({ length: width }, (_, at) => cells[at] ?? ""),
      });
    },
  });
  for await (const piece of decode(pieces, "utf-8")) {
    parser.write(piece);
    yield rows.splice(0);
  }
}
