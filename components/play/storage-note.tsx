import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { askToPersist, isPersistent } from "@/lib/notebook/storage/persistence";
import { Button } from "../ui/button";

/** Where the reader's work lives, what could remove it, and how to keep it. */
export function StorageNote({ onDownload }: { onDownload: () => void }): ReactElement {
  const known = useQuery({ queryKey: ["is-persistent"], queryFn: isPersistent, gcTime: 0 });
  const asking = useMutation({ networkMode: "always", mutationFn: askToPersist });
  const isKept = asking.data ?? known.data;
  return (
    <section className="mt-4 flex flex-col gap-2 border-t pt-4 leading-relaxed text-muted">
      <h3 className="font-medium text-ink">Where your work lives</h3>
      <p>
        Notebooks, lesson progress and ratings are stored only in this browser, on this device, for{" "}
        <span className="wrap-anywhere">{location.host}</span>. Clearing the site’s data, or closing
        a private window, removes them.
      </p>
      <p role="status">
        {isKept === true && "The browser has agreed not to remove them by itself."}
        {isKept === false &&
          `The browser ${asking.isSuccess ? "declined" : "has not agreed"} to keep them. It may remove them when space runs low, and Safari does after seven days without a visit.`}
      </p>
      <p>
        To keep a notebook, download it. The file holds its imported data, and Open reads it back.
      </p>
      <div className="flex flex-wrap gap-2">
        <Button size="sm" onClick={onDownload}>
          Download this notebook
        </Button>
        {known.data === false && (
          <Button size="sm" onClick={() => asking.mutate()}>
            Ask the browser to keep them
          </Button>
        )}
      </div>
    </section>
  );
}
