import type { ReactElement } from "react";
import type { Api } from "@/engine/vocabulary/vocabulary";
import { parametersOf } from "@/lib/assist/describe";
import { lessonFor } from "@/lib/assist/lessons";
import { FeatureRow } from "./feature-row";

export function ApiList({ apis }: { apis: readonly Api[] }): ReactElement {
  return (
    <ul className="feature-list [--name-width:18rem]">
      {apis.map(({ methods, paths, help, header, body, ...api }) => (
        <FeatureRow
          key={`${methods[0]} ${paths[0]}`}
          name={paths[0]}
          label={methods.join(" · ")}
          help={help}
          lesson={lessonFor("api", paths[0])}
          parameters={[header, body].flatMap((shape) => (shape ? parametersOf(shape) : []))}
          lists={{
            "Also at": paths.slice(1),
            "In the URL": api.urlParameters,
            "In the URL, answered with 501": api.lackingUrlParameters,
          }}
        />
      ))}
    </ul>
  );
}
