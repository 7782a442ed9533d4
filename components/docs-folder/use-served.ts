import { useEffect, useState } from "react";
import { SERVER_DOWN } from "@/lib/targets/http-target";

const PAUSE_MILLISECONDS = 1000;

export interface Served {
  /** 0 if the server does not answer. */
  readonly status: number;
  readonly text: string;
}

/** A path of the served folder, read again every second while the page is in view. */
export function useServed(path: string | undefined): Served | undefined {
  const [served, setServed] = useState<Served>();
  useEffect(() => {
    if (path === undefined) return;
    const reading = new AbortController();
    let timer: ReturnType<typeof setTimeout>;

    async function read(): Promise<void> {
      try {
        const response = await fetch(`/api/docs/${path}`, { signal: reading.signal });
        if (response.status > 500) throw new Error("A proxy answered in the server's place");
        const next = { status: response.status, text: await response.text() };
        setServed((last) =>
          last?.status === next.status && last.text === next.text ? last : next,
        );
        // With no folder there is nothing to wait for.
        if (path === "" && !response.ok) return;
      } catch {
        if (reading.signal.aborted) return;
        setServed((last) => last ?? { status: 0, text: SERVER_DOWN });
      }
      wait();
    }
    function wait(): void {
      timer = setTimeout(() => (document.hidden ? wait() : void read()), PAUSE_MILLISECONDS);
    }

    void read();
    return () => {
      reading.abort();
      clearTimeout(timer);
    };
  }, [path]);
  return served;
}
