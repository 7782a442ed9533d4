import type { ReactElement } from "react";
import {
  type Choices,
  type Layout,
  type ReadingChoices,
  WHOLE_VALUE,
} from "@/lib/importing/source/source";
import { Select } from "../ui/select";

type Options = readonly (readonly [value: string, label: string])[];

const ENCODINGS: Options = [
  ["utf-8", "UTF-8"],
  ["utf-16le", "UTF-16"],
  ["windows-1252", "Western (1252)"],
  ["windows-1250", "Central European (1250)"],
  ["windows-1251", "Cyrillic (1251)"],
  ["windows-1253", "Greek (1253)"],
  ["windows-1254", "Turkish (1254)"],
  ["windows-1255", "Hebrew (1255)"],
  ["windows-1256", "Arabic (1256)"],
  ["windows-1257", "Baltic (1257)"],
  ["windows-1258", "Vietnamese (1258)"],
  ["windows-874", "Thai (874)"],
  ["macintosh", "Mac Roman"],
  ["shift_jis", "Japanese (Shift JIS)"],
  ["gb18030", "Chinese (GB18030)"],
  ["big5", "Chinese (Big5)"],
  ["euc-kr", "Korean (EUC-KR)"],
];
const DELIMITERS: Options = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Bar"],
  [" ", "Space"],
];
const HEADERS: Options = [
  ["yes", "Names the columns"],
  ["no", "Is data"],
];
const TOTALS: Options = [
  ["drop", "Is left out"],
  ["keep", "Is data"],
];
const SKIPS: Options = Array.from({ length: 21 }, (_, lines) => [`${lines}`, `${lines}`]);
const DATES: Options = [
  ["day-first", "3 April"],
  ["month-first", "4 March"],
];
const DECIMALS: Options = [
  ["point", "Point"],
  ["comma", "Comma"],
];

interface ReadingOptionsProps {
  /** Absent if the file could not be read. */
  readonly layout?: Layout;
  readonly choices: Choices;
  /** For a change that means reading the file again. */
  readonly onReading: (change: ReadingChoices) => void;
  readonly onValues: (change: Choices) => void;
}

/** A control for each thing that is otherwise detected. */
export function ReadingOptions({
  layout,
  choices,
  onReading,
  onValues,
}: ReadingOptionsProps): ReactElement {
  const isTable = !layout || layout.columns !== undefined;
  const lists: Options = layout?.lists?.map((name) => [name, `The list ${name}`]) ?? [];
  function control(
    choice: Exclude<keyof Choices, "types">,
    label: string,
    options: Options,
  ): ReactElement {
    function choose(value: string): void {
      const change = {
        [choice]: value === "" ? undefined : choice === "skip" ? Number(value) : value,
      };
      if (choice === "dates" || choice === "decimal") onValues(change);
      else onReading(change);
    }
    return (
      <Select
        compact
        label={label}
        value={choices[choice] ?? ""}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">Automatic</option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </Select>
    );
  }
  return (
    <details>
      <summary className="w-fit cursor-pointer py-1 text-xs font-medium text-muted hover:text-ink">
        How the file is read
      </summary>
      <div className="mt-2 grid grid-cols-2 gap-3 sm:grid-cols-3">
        {layout?.sheets
          ? control(
              "sheet",
              "Sheet",
              layout.sheets.map((name) => [name, name]),
            )
          : control("encoding", "Encoding", ENCODINGS)}
        {isTable && !layout?.sheets && control("delimiter", "Delimiter", DELIMITERS)}
        {isTable && control("skip", "Lines above the table", SKIPS)}
        {isTable && control("header", "The first row", HEADERS)}
        {isTable && control("totals", "A row of totals", TOTALS)}
        {lists.length > 0 &&
          control("records", "The documents are", [...lists, [WHOLE_VALUE, "The whole object"]])}
        {control("dates", "03/04 means", DATES)}
        {isTable && control("decimal", "Decimal mark", DECIMALS)}
      </div>
    </details>
  );
}
