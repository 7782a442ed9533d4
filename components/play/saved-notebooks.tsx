import { useMutation, useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { NotebookStore } from "@/notebook/storage";
import { Button } from "../ui/button";
import { fromSaved, lastWorkedOn, type OpenNotebook } from "./use-open-notebook";

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

interface SavedNotebooksProps extends Pick<OpenNotebook, "open"> {
  readonly store: NotebookStore;
  readonly openId?: string;
}

export function SavedNotebooks({ store, openId, open }: SavedNotebooksProps): ReactElement | null {
  const [doomedId, setDoomedId] = useState<string>();
  const list = useQuery({ queryKey: ["saved-notebooks"], queryFn: () => store.list(), gcTime: 0 });
  const removal = useMutation({
    networkMode: "always",
    async mutationFn(id: string) {
      await store.delete(id);
      await list.refetch();
      if (id === openId) await open(() => lastWorkedOn(store));
    },
  });

  if (list.isError || removal.isError)
    return <p role="alert">This browser does not let Scorebook use its storage.</p>;
  if (!list.data) return null;
  if (list.data.length === 0)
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
              onClick={() => (isDoomed ? removal.mutate(saved.id) : setDoomedId(saved.id))}
            >
              <Trash2 aria-hidden />
              {isDoomed && "Delete for good"}
            </Button>
          </li>
        );
      })}
    </ul>
  );
}
