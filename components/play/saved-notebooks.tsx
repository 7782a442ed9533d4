import { useMutation, useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { SavedNotebook } from "@/lib/notebook/storage";
import { Button } from "../ui/button";
import { fromSaved, lastWorkedOn, type OpenNotebook } from "./use-open-notebook";

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

interface SavedNotebooksProps extends Pick<OpenNotebook, "open"> {
  readonly library: OpenNotebook;
  readonly openId?: string;
}

export function SavedNotebooks({
  library,
  openId,
  open,
}: SavedNotebooksProps): ReactElement | null {
  const { store, deleted } = library;
  const [doomedId, setDoomedId] = useState<string>();
  const list = useQuery({ queryKey: ["saved-notebooks"], queryFn: () => store.list(), gcTime: 0 });
  const removal = useMutation({
    networkMode: "always",
    async mutationFn(id: string) {
      await library.delete(id);
      await list.refetch();
      if (id === openId) await open(() => lastWorkedOn(store));
    },
  });
  const restoration = useMutation({
    networkMode: "always",
    mutationFn: (saved: SavedNotebook) => library.restore(saved).then(() => list.refetch()),
  });

  if (list.isError || removal.isError || restoration.isError)
    return <p role="alert">This browser does not let Scorebook use its storage.</p>;
  if (!list.data) return null;
  if (list.data.length + deleted.length === 0)
    return <p className="text-muted">None yet. A notebook is saved as soon as you edit it.</p>;
  return (
    <ul className="-mx-2 flex flex-col">
      {list.data.map((saved) => {
        const title = saved.title || "Untitled notebook";
        const isDoomed = saved.id === doomedId;
        return (
          <li key={saved.id} className="flex items-center gap-2 pr-1">
            <button
              type="button"
              aria-current={saved.id === openId}
              onClick={() => void open(async () => fromSaved((await store.get(saved.id)) ?? saved))}
              className="min-w-0 flex-1 rounded-md px-2 py-2 text-left -outline-offset-2 hover:bg-hover aria-[current=true]:bg-accent-soft"
            >
              <span className="block truncate font-medium">{title}</span>
              <span className="text-xs text-muted">{DATE.format(saved.savedAt)}</span>
            </button>
            <Button
              size="sm"
              variant={isDoomed ? "danger" : "ghost"}
              square={!isDoomed}
              aria-label={isDoomed ? undefined : `Delete ${title}`}
              onBlur={() => setDoomedId(undefined)}
              // The second half of a double click confirms nothing.
              onClick={({ detail }) =>
                isDoomed ? detail < 2 && removal.mutate(saved.id) : setDoomedId(saved.id)
              }
            >
              <Trash2 aria-hidden />
              {isDoomed && "Delete for good"}
            </Button>
          </li>
        );
      })}
      {deleted.map((saved) => (
        <li key={saved.id} className="flex items-center gap-2 py-2 pr-1 pl-2 text-muted">
          <span className="min-w-0 flex-1">
            <s className="block truncate">{saved.title || "Untitled notebook"}</s>
            <span className="text-xs">Deleted. It can be restored until you leave this page.</span>
          </span>
          <Button
            size="sm"
            disabled={restoration.isPending}
            onClick={() => restoration.mutate(saved)}
          >
            Restore
          </Button>
        </li>
      ))}
    </ul>
  );
}
