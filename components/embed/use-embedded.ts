import { useEffect, useState } from "react";
import { type Notebook, NotebookError } from "@/lib/notebook/file/notebook";
import { withCellSource } from "@/lib/notebook/run";
import { listenToHost } from "./host-channel";
import { hostedNotebook } from "./hosted-notebook";

export type Embedded =
  | {
      readonly kind: "link";
      readonly notebook: Notebook;
      readonly isDamaged: boolean;
      readonly address: string;
    }
  /** The last cell is the frame's own. */
  | {
      readonly kind: "hosted";
      readonly notebook: Notebook;
      readonly original: Notebook;
      readonly position: number;
    }
  | { readonly kind: "problem"; readonly message: string };

const NO_LINK = "This address holds no notebook. Share, on any cell, gives one that does.";

/** What the frame shows: the notebook in its address, or the cell that `embed.js` hands it. */
export function useEmbedded(): Embedded | undefined {
  const [embedded, setEmbedded] = useState<Embedded>();
  useEffect(() => {
    async function show(
      theme: string | undefined,
      read: () => Embedded | Promise<Embedded>,
    ): Promise<void> {
      document.documentElement.dataset.theme =
        theme === "light" || theme === "dark" ? theme : "auto";
      try {
        setEmbedded(await read());
      } catch (error) {
        if (!(error instanceof NotebookError)) throw error;
        setEmbedded({ kind: "problem", message: error.message });
      }
    }

    if (location.hash === "#hosted" && parent !== window) {
      return listenToHost(({ cells, position, original, theme }) => {
        void show(theme, () => {
          const notebook = hostedNotebook(cells);
          return {
            kind: "hosted",
            notebook,
            position: Number(position) || cells.length,
            original: withCellSource(notebook, cells.length - 1, original),
          };
        });
      });
    }
    const followAddress = (): void =>
      void show(/[?&#]theme=(\w+)/.exec(location.href)?.[1], readAddress);
    followAddress();
    addEventListener("hashchange", followAddress);
    return () => removeEventListener("hashchange", followAddress);
  }, []);
  return embedded;
}

async function readAddress(): Promise<Embedded> {
  const address = location.href;
  const link = (await import("@/lib/notebook/links")).openLink(address);
  return link ? { kind: "link", ...link, address } : { kind: "problem", message: NO_LINK };
}
