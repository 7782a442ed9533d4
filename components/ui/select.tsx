import { clsx } from "clsx";
import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import { CONTROL_CLASS, Field, type FieldProps } from "./field";

/** A native select, whose children are `<option>`s. */
export function Select(
  props: FieldProps & ComponentProps<"select"> & { readonly compact?: boolean },
): ReactElement {
  const { label, hideLabel, help, error, className, compact, ...rest } = props;
  const look = clsx(
    CONTROL_CLASS,
    "appearance-none truncate pr-7",
    compact ? "h-7 text-xs" : "h-9",
  );
  return (
    <Field {...{ label, hideLabel, help, error, className }}>
      {(control) => (
        <div className="relative flex items-center">
          <select className={look} {...control} {...rest} />
          <ChevronDown
            aria-hidden
            className="pointer-events-none absolute right-2 size-3.5 text-faint"
          />
        </div>
      )}
    </Field>
  );
}
