import type { ReactElement } from "react";
import { mappedFields, settingsOf } from "@/lib/answers/mapping";
import { at, entriesAt, type MaybeJson } from "@/lib/answers/members";
import { Badge, type Tone } from "../ui/badge";
import { ShowMore, useShown } from "../ui/show-more";

const TONES: ReadonlyMap<string, Tone> = new Map([
  ["text", "accent"],
  ["keyword", "good"],
  ["nested", "warn"],
]);

export function MappingView({ json }: { json: MaybeJson }): ReactElement {
  const indices = entriesAt(json);
  const shown = useShown(indices.length, 5);
  return (
    <>
      {indices.slice(0, shown.count).map(([name, index]) => (
        <IndexMapping key={name} name={name} mapping={at(index, "mappings")} />
      ))}
      <ShowMore shown={shown} noun="indices" />
    </>
  );
}

function IndexMapping({ name, mapping }: { name: string; mapping: MaybeJson }): ReactElement {
  const fields = mappedFields(mapping);
  const shown = useShown(fields.length, 60);
  return (
    <div className="px-4 py-3">
      <table className="w-full text-xs wrap-anywhere">
        <caption className="pb-1.5 text-left text-faint">
          <span className="mr-2 font-mono font-semibold text-ink">{name}</span>
          {settingsOf(mapping)}
        </caption>
        <thead className="sr-only">
          <tr>
            <th scope="col">Field</th>
            <th scope="col">Type and settings</th>
          </tr>
        </thead>
        <tbody>
          {fields.slice(0, shown.count).map(({ path, name, depth, type, settings }) => (
            <tr key={path} className="border-t align-baseline">
              <th scope="row" className="w-2/5 py-1 pr-3 text-left font-mono font-normal">
                {depth > 0 && <span className="text-faint">{path.slice(0, -name.length)}</span>}
                {name}
              </th>
              <td className="py-1 text-muted">
                <Badge tone={TONES.get(type)} className="mr-2 font-mono">
                  {type}
                </Badge>
                {settings}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <ShowMore shown={shown} noun="fields" />
    </div>
  );
}
