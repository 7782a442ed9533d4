import { type Dispatch, type ReactElement, useEffect, useEffectEvent, useState } from "react";
import { DIALECT_TITLES, type DialectName } from "@/engine/dialects/names";
import { setOpenDialect } from "@/lib/dialects/choice";
import { dialectOf, type Notebook } from "@/lib/notebook/file";
import type { Edit } from "@/lib/notebook/file/draft";
import { FloatingNotice } from "../ui/floating-notice";
import { useChosenDialect } from "./use-chosen-dialect";

const NOTICE_MILLISECONDS = 6000;

interface NotebookDialectProps {
  readonly notebook: Notebook;
  readonly edit: Dispatch<Edit>;
}

/** Gives the header's control to a notebook, and says so when its dialect changes or is not the reader's. */
export function NotebookDialect({ notebook, edit }: NotebookDialectProps): ReactElement {
  const dialect = dialectOf(notebook);
  const chosen = useChosenDialect();
  const [announced, setAnnounced] = useState({ dialect, isShown: false });
  if (announced.dialect !== dialect) setAnnounced({ dialect, isShown: true });
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced({ dialect, isShown: false }), NOTICE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [dialect]);

  const change = (next: DialectName): void => edit({ kind: "set", settings: { dialect: next } });
  const onChange = useEffectEvent(change);
  useEffect(() => {
    setOpenDialect({ dialect, change: (next) => onChange(next) });
    return () => setOpenDialect(undefined);
  }, [dialect]);

  return (
    <>
      {dialect !== chosen && (
        <p className="text-xs leading-relaxed text-muted">
          This notebook answers as{" "}
          <strong className="font-semibold text-ink">{DIALECT_TITLES[dialect]}</strong>.{" "}
          <button
            type="button"
            className="min-h-6 font-medium text-accent underline underline-offset-2"
            onClick={() => change(chosen)}
          >
            Switch it to {DIALECT_TITLES[chosen]}
          </button>
        </p>
      )}
      {announced.isShown && (
        <FloatingNotice
          role="status"
          tone="accent"
          title={`This notebook now answers as ${DIALECT_TITLES[dialect]}`}
          onDismiss={() => setAnnounced({ dialect, isShown: false })}
        >
          Lessons and new notebooks{" "}
          {dialect === chosen ? "do too" : `stay with ${DIALECT_TITLES[chosen]}`}.
        </FloatingNotice>
      )}
    </>
  );
}
