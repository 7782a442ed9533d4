import { type ReactElement, useState } from "react";
import { Checkbox } from "../ui/field";

interface FacetListProps {
  readonly name: string;
  readonly counts: ReadonlyMap<string, number>;
  readonly chosen: readonly string[];
  readonly onChange: (chosen: readonly string[]) => void;
}

const ROW_REM = 1.5;

export function FacetList({ name, counts, chosen, onChange }: FacetListProps): ReactElement {
  // A ticked value stays, even with no bucket, so that it can be unticked.
  const values = [...new Set([...counts.keys(), ...chosen])].sort();
  // It keeps its greatest height, so that the facets below do not move under the pointer.
  const [rows, setRows] = useState(values.length);
  if (values.length > rows) setRows(values.length);
  return (
    <fieldset style={{ minHeight: `${(rows + 1) * ROW_REM}rem` }}>
      <legend className="mb-1 eyebrow">{name}</legend>
      {values.map((value) => (
        <Checkbox
          key={value}
          className="py-0.5"
          checked={chosen.includes(value)}
          onChange={({ target }) =>
            onChange(target.checked ? [...chosen, value] : chosen.filter((one) => one !== value))
          }
          label={
            <>
              {value}{" "}
              <span className="ml-auto text-xs text-faint tabular-nums">
                {counts.get(value) ?? 0}
              </span>
            </>
          }
        />
      ))}
    </fieldset>
  );
}
