import type { ReactElement } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import type { ServerNote } from "@/lib/reference/servers";
import { Badge, type Tone } from "../ui/badge";
import { HelpText } from "../ui/help-text";

const STANDINGS: Readonly<Record<ServerNote["standing"], readonly [Tone, string, string?]>> = {
  confirmed: ["good", "Has it"],
  "from the manual": [
    "warn",
    "From the manual",
    "It has this, but no node that Scorebook is tested against can confirm the answers.",
  ],
  lacking: ["warn", "501", "It has this, and Scorebook cannot run it."],
  absent: ["neutral", "Does not have it"],
};

export function ServerTable({ notes }: { notes: readonly ServerNote[] }): ReactElement {
  return (
    <section>
      <h2 id="servers">Servers</h2>
      <dl className="reference-parameters">
        {notes.map(({ dialect, standing, remarks }) => {
          const [tone, label, meaning] = STANDINGS[standing];
          return (
            <div key={dialect}>
              <dt className="font-semibold">{DIALECT_TITLES[dialect]}</dt>
              <dd>
                <Badge tone={tone} className="mr-2">
                  {label}
                </Badge>
                <HelpText help={[meaning ?? [], remarks].flat().join(" ")} />
              </dd>
            </div>
          );
        })}
      </dl>
    </section>
  );
}
