import { clsx } from "clsx";
import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";

export interface FieldProps {
  readonly label: string;
  /** Keeps the label for screen readers only. */
  readonly hideLabel?: boolean;
  readonly help?: ReactNode;
  readonly error?: string;
  /** Goes on the wrapper, for layout. */
  readonly className?: string;
}

interface ControlProps {
  readonly id: string;
  readonly "aria-describedby"?: string;
  readonly "aria-invalid"?: boolean;
}

export const CONTROL_CLASS: string =
  "w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 text-sm text-ink -outline-offset-1 placeholder:text-faint disabled:opacity-50 aria-invalid:border-bad";

/** A label, a control, and its help or error, tied together. */
export function Field(
  props: FieldProps & { children: (control: ControlProps) => ReactNode },
): ReactElement {
  const { label, hideLabel, help, error, className, children } = props;
  const id = useId();
  const noteId = error || help ? `${id}-note` : undefined;
  return (
    <div className={clsx("relative flex min-w-0 flex-col gap-1.5 font-sans", className)}>
      <label htmlFor={id} className={hideLabel ? "sr-only" : "text-xs font-medium text-muted"}>
        {label}
      </label>
      {children({ id, "aria-describedby": noteId, "aria-invalid": error ? true : undefined })}
      {noteId && (
        <p
          id={noteId}
          role={error ? "alert" : undefined}
          className={clsx("text-xs leading-normal", error ? "text-bad" : "text-faint")}
        >
          {error || help}
        </p>
      )}
    </div>
  );
}

type TextProps<Tag extends "input" | "textarea"> = FieldProps &
  ComponentProps<Tag> & { readonly mono?: boolean };

export function TextField(props: TextProps<"input">): ReactElement {
  const { label, hideLabel, help, error, className, mono, ...rest } = props;
  return (
    <Field {...{ label, hideLabel, help, error, className }}>
      {(control) => (
        <input className={clsx(CONTROL_CLASS, "h-9", mono && "font-mono")} {...control} {...rest} />
      )}
    </Field>
  );
}

export function TextArea(props: TextProps<"textarea">): ReactElement {
  const { label, hideLabel, help, error, className, mono, ...rest } = props;
  const look = clsx(CONTROL_CLASS, "py-2 leading-relaxed", mono && "font-mono");
  return (
    <Field {...{ label, hideLabel, help, error, className }}>
      {(control) => <textarea className={look} spellCheck={!mono} {...control} {...rest} />}
    </Field>
  );
}

export function Checkbox(props: { label: ReactNode } & ComponentProps<"input">): ReactElement {
  const { label, className, ...rest } = props;
  return (
    <label className={clsx("flex min-h-6 cursor-pointer items-center gap-2 text-sm", className)}>
      <input type="checkbox" className="size-4 shrink-0" {...rest} />
      {label}
    </label>
  );
}
