"use client";

import { useEffect } from "react";
import { whenIdle } from "../ui/when-idle";

/** The page's own editor and engine get the network first. */
const HEAD_START_MILLISECONDS = 2000;

async function register(): Promise<void> {
  const address = `${process.env.NEXT_PUBLIC_BASE_PATH}/sw.js`;
  (await navigator.serviceWorker.register(address)).active?.postMessage("loaded");
}

/** Starts the service worker that keeps a copy of the site. Where none may run, there is no copy. */
export function OfflineCopy(): null {
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") return;
    const start = (): void => void register().catch(() => undefined);
    setTimeout(() => whenIdle(start), HEAD_START_MILLISECONDS);
  }, []);
  return null;
}
