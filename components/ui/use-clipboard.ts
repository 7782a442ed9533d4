import { useCallback, useEffect, useState } from "react";

const CONFIRMATION_MILLISECONDS = 2000;

export interface ClipboardHandle {
  /** True for a moment after a copy. */
  readonly isCopied: boolean;
  /** Resolves with false where the browser refuses, as it does on a page served over plain HTTP. */
  copy(text: string): Promise<boolean>;
}

export function useClipboard(): ClipboardHandle {
  const [isCopied, setIsCopied] = useState(false);
  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setIsCopied(false), CONFIRMATION_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  const copy = useCallback(async (text: string) => {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      return false;
    }
    setIsCopied(true);
    return true;
  }, []);
  return { isCopied, copy };
}
