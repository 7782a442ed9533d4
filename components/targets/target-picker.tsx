"use client";

import { AppWindow, ChevronDown, type LucideIcon, Network, Server } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { TARGET_NAMES, type TargetKind } from "@/lib/targets/remote";
import { IS_STATIC_SITE } from "@/lib/targets/server-health";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { CopyNotice } from "./copy-notice";
import { useTargetChoice } from "./target-choice";

const TargetPanel = lazy(() => import("./target-panel"));

const ICONS: Readonly<Record<TargetKind, LucideIcon>> = {
  browser: AppWindow,
  server: Server,
  cluster: Network,
};

/** Shows where the notebook runs, and opens the choice. Place it inside a `TargetedNotebook`. */
export function TargetPicker({ size }: { readonly size?: "sm" | "md" }): ReactElement | null {
  const { kind } = useTargetChoice();
  const [isOpen, setIsOpen] = useState(false);
  if (IS_STATIC_SITE) return null;
  const Icon = ICONS[kind];
  return (
    <>
      <Button
        size={size}
        aria-haspopup="dialog"
        aria-label={`Target: ${TARGET_NAMES[kind]}`}
        onClick={() => setIsOpen(true)}
      >
        <Icon aria-hidden className={kind === "browser" ? "text-muted" : "text-accent"} />
        {TARGET_NAMES[kind]}
        <ChevronDown aria-hidden className="text-faint" />
      </Button>
      <Dialog open={isOpen} onClose={() => setIsOpen(false)} title="Where cells run">
        <Suspense fallback={<p className="h-64 text-muted">Loading…</p>}>
          <TargetPanel />
        </Suspense>
      </Dialog>
      {!isOpen && <CopyNotice />}
    </>
  );
}
