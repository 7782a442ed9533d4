import { Upload, X } from "lucide-react";
import type { Dispatch, ReactElement } from "react";
import { counted, formatNumber } from "@/lib/text/wording";
import type { ImportedData } from "@/lib/notebook/file";
import type { Edit } from "@/lib/notebook/file/draft";

const CHIP =
  "flex h-7 max-w-full items-center gap-1 rounded-full border text-xs font-medium [&_svg]:size-3";

interface DataChipsProps {
  readonly data?: readonly ImportedData[];
  readonly edit: Dispatch<Edit>;
  readonly onImport: () => void;
}

/** The notebook's imported indices, and the way to add one. */
export function DataChips({ data = [], edit, onImport }: DataChipsProps): ReactElement {
  return (
    <>
      {data.map((one, at) => (
        <span
          key={at}
          title={counted(one.count, "document")}
          className={`${CHIP} border-accent/40 bg-accent-soft pl-2.5 text-accent`}
        >
          <span className="truncate">{one.index}</span>
          <span className="font-normal tabular-nums">· {formatNumber(one.count)}</span>
          <button
            type="button"
            aria-label={`Remove ${one.index}`}
            onClick={() => edit({ kind: "set", settings: { data: data.toSpliced(at, 1) } })}
            className="grid size-6 shrink-0 place-items-center rounded-full hover:bg-hover"
          >
            <X aria-hidden />
          </button>
        </span>
      ))}
      <button
        type="button"
        aria-haspopup="dialog"
        onClick={onImport}
        className={`${CHIP} border-dashed border-line-strong pr-2.5 pl-2 text-muted hover:bg-hover`}
      >
        <Upload aria-hidden />
        Import data
      </button>
    </>
  );
}
