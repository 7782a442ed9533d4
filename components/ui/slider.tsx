import type { ReactElement } from "react";
import { Field, type FieldProps } from "./field";

interface SliderProps extends FieldProps {
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly disabled?: boolean;
  readonly format?: (value: number) => string;
  readonly onValueChange: (value: number) => void;
}

export function Slider(props: SliderProps): ReactElement {
  const { value, min, max, step, disabled, format = String, onValueChange, ...field } = props;
  return (
    <Field {...field}>
      {(control) => (
        <div className="flex items-center gap-3">
          <input
            type="range"
            {...{ value, min, max, step, disabled }}
            {...control}
            aria-valuetext={format(value)}
            onChange={(event) => onValueChange(event.target.valueAsNumber)}
            className="h-6 min-w-0 flex-1 cursor-pointer"
          />
          <span aria-hidden className="min-w-9 text-right font-mono text-xs">
            {format(value)}
          </span>
        </div>
      )}
    </Field>
  );
}
