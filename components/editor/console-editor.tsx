"use client";

import type { Extension } from "@codemirror/state";
import { clsx } from "clsx";
import {
  type ClipboardEvent,
  type Context,
  createContext,
  type ReactElement,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { ErrorMark } from "@/lib/notebook/run/error-marks";
import { whenIdle } from "../ui/when-idle";
import { CODE_CLASS } from "./code-look";
import type { MountedEditor } from "./mount-editor";
import { StaticCode } from "./static-code";

/** Of a longer text, only the start is shown until the editor has loaded. */
const MAX_STATIC_LENGTH = 20_000;

/** Where true, an editor waits to be pointed at or focused, which saves memory in a frame. */
export const EditorsOnUse: Context<boolean> = createContext(false);

export interface ConsoleEditorProps {
  /** Console syntax, or JSON. */
  readonly value: string;
  /** For screen readers. */
  readonly label: string;
  readonly marks?: readonly ErrorMark[];
  readonly onChange: (value: string) => void;
  /** Ctrl/Cmd+Enter. */
  readonly onRun?: () => void;
  readonly onFocus?: () => void;
  /** Called once, when the editor has mounted. */
  readonly loadExtensions?: () => Promise<Extension>;
  /** Give it a `max-h-…` to make it scroll. */
  readonly className?: string;
}

/** Static text at first, and CodeMirror in its place once the page is idle or the reader comes. */
export function ConsoleEditor(props: ConsoleEditorProps): ReactElement {
  const { value, label, marks, className } = props;
  const host = useRef<HTMLDivElement>(null);
  const standIn = useRef<HTMLDivElement>(null);
  const editor = useRef<MountedEditor>(undefined);
  const latest = useRef(props);
  const [module, setModule] = useState<typeof import("./mount-editor")>();
  const [hasFailed, setHasFailed] = useState(false);
  const hadFocus = useRef(false);
  /** What was pasted on the static text, which the editor takes once it is there. */
  const earlyPastes = useRef<string[]>([]);

  const load = useCallback(() => {
    import("./mount-editor").then(
      (loaded) => {
        hadFocus.current ||= standIn.current?.matches(":focus") ?? false;
        setModule(loaded);
      },
      () => setHasFailed(true),
    );
  }, []);
  function pasteEarly(event: ClipboardEvent): void {
    earlyPastes.current.push(event.clipboardData.getData("text/plain"));
    load();
  }
  const waitsForUse = useContext(EditorsOnUse);
  useEffect(() => (waitsForUse ? undefined : whenIdle(load)), [load, waitsForUse]);

  useLayoutEffect(() => void (latest.current = props));
  useLayoutEffect(() => {
    if (!module || !host.current) return;
    const mounted = module.mountEditor(host.current, () => latest.current);
    editor.current = mounted;
    if (hadFocus.current) mounted.focus();
    for (const text of earlyPastes.current.splice(0)) mounted.append(text);
    return () => mounted.destroy();
  }, [module]);
  useLayoutEffect(() => editor.current?.show(value, label, marks), [module, value, label, marks]);

  return (
    <div ref={host} className={clsx(CODE_CLASS, "flex min-h-0 min-w-0 flex-col", className)}>
      {!module && (
        <div
          ref={standIn}
          role="group"
          aria-label={label}
          tabIndex={0}
          data-editor
          onFocus={load}
          onPaste={pasteEarly}
          onPointerEnter={load}
          className="min-h-0 flex-1 cursor-text overflow-auto -outline-offset-2"
        >
          <StaticCode text={value.slice(0, MAX_STATIC_LENGTH)} marks={marks} folds />
          {hasFailed && (
            <p role="alert" className="px-4 pb-3 font-sans text-xs text-bad">
              The editor could not be loaded. Check the connection, and reload the page.
            </p>
          )}
        </div>
      )}
    </div>
  );
}
