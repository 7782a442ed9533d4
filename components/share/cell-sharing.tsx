"use client";

import { Check, Copy } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import type { CodeLanguage } from "@/lib/console/curl";
import { useCell } from "../notebook/use-cell";
import { Menu } from "../ui/menu";
import { useClipboard } from "../ui/use-clipboard";
import { ShareButton } from "./share-button";

const CodeDialog = lazy(() => import("./code-dialog"));

const LANGUAGES: readonly (readonly [CodeLanguage, string])[] = [
  ["curl", "curl"],
  ["javascript", "JavaScript"],
  ["python", "Python"],
];
/** Where a cluster on the reader's own machine listens. */
const USUAL_SERVER = "http://localhost:9200";

/** Share and Copy as, for the bar of the enclosing cell. */
export function CellSharing(): ReactElement {
  const { notebook, index, requests } = useCell();
  const { isCopied, copy } = useClipboard();
  const [uncopied, setUncopied] = useState<string>();

  async function copyAs(language: CodeLanguage): Promise<void> {
    const { requestsAsCode } = await import("@/lib/console/curl/as-code");
    const code = requestsAsCode(language, requests, USUAL_SERVER);
    if (!(await copy(code))) setUncopied(code);
  }

  const items = LANGUAGES.map(([language, label]) => ({
    label,
    disabled: requests.length === 0,
    onSelect: () => void copyAs(language),
  }));
  return (
    <>
      <ShareButton variant="ghost" size="sm" notebook={notebook} cell={index} />
      <Menu variant="ghost" size="sm" items={items}>
        {isCopied ? <Check aria-hidden className="text-good" /> : <Copy aria-hidden />}
        Copy as
      </Menu>
      {isCopied && (
        <span role="status" className="sr-only">
          Copied
        </span>
      )}
      {uncopied !== undefined && (
        <Suspense>
          <CodeDialog code={uncopied} onClose={() => setUncopied(undefined)} />
        </Suspense>
      )}
    </>
  );
}
