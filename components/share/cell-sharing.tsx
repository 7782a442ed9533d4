"use client";

import { Check, Copy } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { DIALECT_TITLES } from "@/engine/dialects/names";
import type { ClientLanguage } from "@/lib/console/curl";
import { useCell } from "../notebook/use-cell";
import { Menu, type MenuItem } from "../ui/menu";
import { useClipboard } from "../ui/use-clipboard";
import { ShareButton } from "./share-button";

const CodeDialog = lazy(() => import("./code-dialog"));

type Writer = typeof import("@/lib/console/curl/as-code");

const LANGUAGES: readonly (readonly [ClientLanguage, string])[] = [
  ["javascript", "JavaScript"],
  ["python", "Python"],
];
/** Where a cluster on the reader's own machine listens. */
const USUAL_SERVER = "http://localhost:9200";

/** Share and Copy as, for the bar of the enclosing cell. */
export function CellSharing(): ReactElement {
  const { notebook, index, requests, dialect } = useCell();
  const { isCopied, copy } = useClipboard();
  const [uncopied, setUncopied] = useState<string>();

  function item(label: string, write: (writer: Writer) => string): MenuItem {
    async function copyAs(): Promise<void> {
      const code = write(await import("@/lib/console/curl/as-code"));
      if (!(await copy(code))) setUncopied(code);
    }
    return { label, disabled: requests.length === 0, onSelect: () => void copyAs() };
  }

  const [product] = DIALECT_TITLES[dialect].split(" ");
  const items = [
    item("curl", (writer) => writer.requestsAsCode("curl", requests, USUAL_SERVER)),
    ...LANGUAGES.map(([language, name]) =>
      item(name, (writer) => writer.requestsAsCode(language, requests, USUAL_SERVER)),
    ),
    "separator" as const,
    ...LANGUAGES.map(([language, name]) =>
      item(`${product} client for ${name}`, (writer) =>
        writer.requestsForClient(language, requests, USUAL_SERVER, dialect),
      ),
    ),
  ];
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
