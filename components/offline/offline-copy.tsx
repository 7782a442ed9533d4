"use client";

import { usePathname } from "next/navigation";
import { useEffect } from "react";
import { whenIdle } from "../ui/when-idle";

/** The page's own editor and engine get the network first. */
const HEAD_START_MILLISECONDS = 2000;

async function register(path: string): Promise<void> {
  const address = `${process.env.NEXT_PUBLIC_BASE_PATH}/sw.js`;
  await navigator.serviceWorker.register(address);
  (await navigator.serviceWorker.ready).active?.postMessage(path);
}

/** Starts the service worker that keeps a copy of the site. Where none may run, there is no copy. */
export function OfflineCopy(): null {
  const page = usePathname();
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") return;
    const { pathname } = location;
    const start = (): void => void register(pathname).catch(() => undefined);
    setTimeout(() => whenIdle(start), HEAD_START_MILLISECONDS);
  }, [page]);
  return null;
}
