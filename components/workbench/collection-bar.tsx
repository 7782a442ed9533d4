import { Download, RotateCcw, Trash2, Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { BUILT_IN_ID, BUILT_IN_NAME, type Workspace } from "@/lib/relevance/evaluation/workspace";
import type { SavedName } from "@/lib/relevance/evaluation/workspace-store";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Select } from "../ui/select";
import { RenameButton } from "./rename-button";
import type { WorkspaceActions } from "./use-workspace";
import { describeCollection } from "./wording";

interface CollectionBarProps {
  readonly workspace: Workspace;
  readonly imported: readonly SavedName[];
  readonly actions: WorkspaceActions;
  readonly onDialog: (dialog: "import" | "export") => void;
}

export function CollectionBar(props: CollectionBarProps): ReactElement {
  const { workspace, imported, actions, onDialog } = props;
  // Another tab may close this collection while the question is on screen.
  const [askedAbout, setAskedAbout] = useState<string>();
  const isBuiltIn = workspace.id === BUILT_IN_ID;
  const verb = isBuiltIn ? "Reset" : "Delete";
  const all = [{ id: BUILT_IN_ID, name: BUILT_IN_NAME }, ...imported];
  const remove = (): void => {
    actions.remove();
    setAskedAbout(undefined);
  };
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <Select
        label="Collection"
        hideLabel
        className="w-full @md:w-64"
        value={workspace.id}
        onChange={(event) => actions.open(event.target.value)}
      >
        {all.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </Select>
      <p className="grow text-xs text-muted">{describeCollection(workspace.collection)}</p>
      <div className="flex gap-2">
        <Button onClick={() => onDialog("import")}>
          <Upload aria-hidden /> Import
        </Button>
        <Button onClick={() => onDialog("export")}>
          <Download aria-hidden /> Export
        </Button>
        {!isBuiltIn && (
          <RenameButton
            key={workspace.id}
            name={workspace.collection.name}
            taken={all.filter(({ id }) => id !== workspace.id).map(({ name }) => name)}
            onRename={(name) => actions.rename(name)}
          />
        )}
        <Button
          variant="ghost"
          square
          aria-label={`${verb} this collection`}
          title={`${verb} this collection`}
          onClick={() => setAskedAbout(workspace.id)}
        >
          {isBuiltIn ? <RotateCcw aria-hidden /> : <Trash2 aria-hidden />}
        </Button>
      </div>
      <Dialog
        open={askedAbout === workspace.id}
        onClose={() => setAskedAbout(undefined)}
        title={`${verb} this collection?`}
        description="The ratings that you gave and both queries go for good. Export them first to keep them."
        actions={
          <>
            <Button onClick={() => setAskedAbout(undefined)}>Keep it</Button>
            <Button variant="danger" onClick={remove}>
              {verb}
            </Button>
          </>
        }
      />
    </div>
  );
}
