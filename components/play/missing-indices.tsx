import { type Dispatch, type ReactElement, useMemo, useState } from "react";
import { DATASETS, type DatasetInfo } from "@/lib/notebook/datasets";
import type { Edit } from "@/lib/notebook/file/draft";
import { aliasCell, findMissingIndices, type MissingIndex, sampleCell } from "@/lib/notebook/pages";
import { useNotebook } from "../notebook/use-notebook";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Menu } from "../ui/menu";

const MAX_SHOWN = 3;

/** Says which indices the notebook uses without making them, and offers data for each. */
export function MissingIndices({ edit }: { edit: Dispatch<Edit> }): ReactElement | null {
  const { notebook, remote } = useNotebook();
  // Only those that it lacked when it opened: a half-typed name must not move the page about.
  const [assumed] = useState(() => new Set(findMissingIndices(notebook).map(({ name }) => name)));
  const missing = useMemo(
    () =>
      assumed.size > 0 ? findMissingIndices(notebook).filter(({ name }) => assumed.has(name)) : [],
    [assumed, notebook],
  );
  if (remote || missing.length === 0) return null;

  function addDataset({ name, block }: MissingIndex, dataset: DatasetInfo): void {
    const settings = { datasets: [...new Set([...notebook.datasets, dataset.name])] };
    if (name === "" || dataset.indices.includes(name)) edit({ kind: "set", settings });
    else edit({ kind: "insert", at: block, block: aliasCell(name, dataset.indices[0]), settings });
  }

  function offer(index: MissingIndex): ReactElement {
    const own = DATASETS.find(({ indices }) => indices.includes(index.name));
    const items = DATASETS.map((dataset) => ({
      label: dataset.name,
      onSelect: () => addDataset(index, dataset),
    }));
    return (
      <div key={index.name} className="flex flex-wrap items-center gap-2">
        <p className="min-w-0 grow">
          {index.name ? (
            <>
              This page uses the index <code className="font-mono font-semibold">{index.name}</code>
              , but never creates it.
            </>
          ) : (
            "This page searches, but never creates an index."
          )}
        </p>
        <Button
          size="sm"
          onClick={() => edit({ kind: "insert", at: index.block, block: sampleCell(index) })}
        >
          Add sample documents
        </Button>
        {own ? (
          <Button size="sm" onClick={() => addDataset(index, own)}>
            Use the {own.name} dataset
          </Button>
        ) : (
          <Menu size="sm" items={items}>
            Use a dataset
          </Menu>
        )}
      </div>
    );
  }

  return (
    <Callout tone="warn">
      <div className="flex flex-col gap-2">{missing.slice(0, MAX_SHOWN).map(offer)}</div>
    </Callout>
  );
}
