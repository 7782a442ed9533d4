import { type Command, InvalidArgumentError, Option } from "commander";
import { FIELD_TYPES, type FieldType } from "@/lib/importing/source/source";
import type { LoadFlags } from "../load/load-file";
import { dialectOption, parseUrl } from "./options";

const LOCAL_SERVER = "http://127.0.0.1:3000/api/engine";

function parseType(text: string, earlier?: ReadonlyMap<string, FieldType>): Map<string, FieldType> {
  const equals = text.lastIndexOf("=");
  const type = FIELD_TYPES.find((name) => name === text.slice(equals + 1));
  if (equals > 0 && type) return new Map(earlier).set(text.slice(0, equals), type);
  throw new InvalidArgumentError(
    `Give FIELD=TYPE, where TYPE is one of ${FIELD_TYPES.join(", ")}.`,
  );
}

function parseDelimiter(text: string): string {
  if (text === "tab" || text === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new InvalidArgumentError('Give one character, or "tab".');
}

function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number.");
}

export function addLoad(program: Command): void {
  program
    .command("load")
    .description("import documents into a new index")
    .argument(
      "<file>",
      "CSV, TSV, xlsx, JSON, JSON Lines, a _bulk body or a search response, gzipped or not; - for standard input",
    )
    .option("--index <name>", "the index to create")
    .addOption(
      new Option("--url <url>", "the server")
        .argParser(parseUrl)
        .default(new URL(LOCAL_SERVER), LOCAL_SERVER),
    )
    .addOption(dialectOption("load into this dialect's indices on a Scorebook server"))
    .option("--dry-run", "print the documents as JSON lines, and send nothing")
    .option("--replace", "take the place of an existing index, once all is loaded")
    .option(
      "--type <field=type>",
      `change a field's type to ${FIELD_TYPES.join(", ")}; repeatable`,
      parseType,
    )
    .option("--id <field>", "the field that gives each document its _id")
    .addOption(
      new Option("--dates <order>", "how to read 03/04/2024").choices(["day-first", "month-first"]),
    )
    .addOption(
      new Option("--decimal <mark>", "how to read 1,234 and 1.234").choices(["point", "comma"]),
    )
    .addOption(
      new Option("--header <answer>", "whether the first row names the columns").choices([
        "yes",
        "no",
      ]),
    )
    .addOption(
      new Option("--totals <action>", "what to do with a row that sums those above").choices([
        "keep",
        "drop",
      ]),
    )
    .option(
      "--records <member>",
      'the list in a JSON object that holds the documents, or "." for the whole',
    )
    .option("--skip <lines>", "the number of lines above the table", parseCount)
    .option("--delimiter <character>", 'what parts the cells, such as ";" or tab', parseDelimiter)
    .option("--encoding <name>", "such as windows-1251 or shift_jis")
    .option("--sheet <name>", "the sheet of a workbook")
    .action(async (file: string, flags: LoadFlags) => {
      const { loadFile } = await import("../load/load-file");
      process.exitCode = await loadFile(file, flags);
    });
}
