import { type ReactElement, useMemo, useState } from "react";
import type { Notebook } from "@/lib/notebook/file";
import { embedSnippets, type EmbedTheme } from "@/lib/notebook/links";
import { CopyField } from "../ui/copy-field";
import { Select } from "../ui/select";
import { siteAddress } from "./site-address";

/** The two snippets that put a notebook on another site, and how it will look there. */
export function EmbedPanel({ notebook }: { notebook: Notebook }): ReactElement {
  const [theme, setTheme] = useState<EmbedTheme>("auto");
  const snippets = useMemo(() => embedSnippets(siteAddress(), notebook, theme), [notebook, theme]);
  return (
    <div className="flex flex-col gap-4">
      <div className="grid gap-4 md:grid-cols-2">
        {notebook.data?.length ? (
          <p className="leading-relaxed text-muted">
            The script tag cannot carry imported data. The iframe does.
          </p>
        ) : (
          <CopyField
            label="Script"
            text={snippets.script}
            rows={4}
            help="Sizes itself, and shows plain code where scripts are off."
          />
        )}
        <CopyField
          label="Iframe"
          text={snippets.iframe}
          rows={4}
          help="For a site that does not let you add scripts."
        />
      </div>
      <div className="flex items-end justify-between">
        <h3 className="eyebrow">Preview</h3>
        <Select
          compact
          hideLabel
          label="Theme"
          value={theme}
          onChange={(event) => setTheme(event.target.value as EmbedTheme)}
        >
          <option value="auto">Automatic theme</option>
          <option value="light">Light theme</option>
          <option value="dark">Dark theme</option>
        </Select>
      </div>
      <iframe
        key={theme}
        title="Preview of the embed"
        src={snippets.address}
        className="-mt-2 h-96 w-full rounded-lg border"
      />
    </div>
  );
}
