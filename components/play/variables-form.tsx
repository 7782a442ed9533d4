import { Plus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Variables } from "@/lib/console";
import { Button } from "../ui/button";
import { TextField } from "../ui/field";

type Row = readonly [name: string, value: string];

export function VariablesForm(props: {
  variables: Variables;
  onChange: (variables: Variables) => void;
}): ReactElement {
  const [rows, setRows] = useState<Row[]>(
    props.variables.size > 0 ? [...props.variables] : [["", ""]],
  );

  function change(next: Row[]): void {
    setRows(next);
    props.onChange(new Map(next.filter(([name]) => name !== "")));
  }

  function problemWith(name: string, at: number): string | undefined {
    if (name === "" && rows[at][1] !== "") return "Without a name, the value is not kept.";
    if (!/^[\w.-]*$/.test(name)) return "Use letters, digits, _, . and - only.";
    const isRepeated = name !== "" && rows.slice(0, at).some(([other]) => other === name);
    return isRepeated ? "This replaces the one above with the same name." : undefined;
  }

  return (
    <div className="flex flex-col gap-2">
      {rows.map(([name, value], at) => (
        <div key={at} className="grid grid-cols-[2fr_3fr_auto] items-start gap-2">
          <TextField
            mono
            hideLabel
            label={`Name ${at + 1}`}
            placeholder="name"
            value={name}
            error={problemWith(name, at)}
            onChange={(event) => change(rows.with(at, [event.target.value, value]))}
          />
          <TextField
            mono
            hideLabel
            label={`Value ${at + 1}`}
            placeholder="value"
            value={value}
            onChange={(event) => change(rows.with(at, [name, event.target.value]))}
          />
          <Button
            square
            variant="ghost"
            aria-label={`Remove variable ${at + 1}`}
            onClick={() => change(rows.toSpliced(at, 1))}
          >
            <Trash2 aria-hidden />
          </Button>
        </div>
      ))}
      <Button size="sm" className="mt-1 self-start" onClick={() => setRows([...rows, ["", ""]])}>
        <Plus aria-hidden />
        Add a variable
      </Button>
    </div>
  );
}
