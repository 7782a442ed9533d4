import { clsx } from "clsx";
import { Check, Copy } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { Button } from "./button";
import { CONTROL_CLASS, Field } from "./field";
import { useClipboard } from "./use-clipboard";

interface CopyFieldProps {
  readonly label: string;
  readonly text: string;
  readonly help?: ReactNode;
  /** More than one makes it a text area. */
  readonly rows?: number;
  readonly copiesAtOnce?: boolean;
}

/** Text to take away, with a button that copies it. */
export function CopyField({
  label,
  text,
  help,
  rows = 1,
  copiesAtOnce,
}: CopyFieldProps): ReactElement {
  const { isCopied, copy } = useClipboard();
  const [isRefused, setIsRefused] = useState(false);
  useEffect(() => {
    if (copiesAtOnce) void copy(text);
  }, [copiesAtOnce, copy, text]);

  const error = isRefused
    ? "The browser would not copy it. Select the text, and copy it yourself."
    : undefined;
  const Control = rows > 1 ? "textarea" : "input";
  return (
    <Field label={label} help={help} error={error}>
      {(control) => (
        <div className="flex items-start gap-2">
          <Control
            {...control}
            readOnly
            value={text}
            rows={rows > 1 ? rows : undefined}
            onFocus={(event) => event.currentTarget.select()}
            className={clsx(
              CONTROL_CLASS,
              "font-mono text-xs",
              rows > 1 ? "py-2 leading-relaxed break-all" : "h-9",
            )}
          />
          <Button className="w-24" onClick={async () => setIsRefused(!(await copy(text)))}>
            {isCopied ? <Check aria-hidden /> : <Copy aria-hidden />}
            <span aria-live="polite">{isCopied ? "Copied" : "Copy"}</span>
            <span className="sr-only">{label}</span>
          </Button>
        </div>
      )}
    </Field>
  );
}
