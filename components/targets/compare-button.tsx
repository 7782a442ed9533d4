import { Columns2 } from "lucide-react";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";

const ComparePanel = lazy(() => import("./compare-panel"));

export function CompareButton(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button variant="ghost" size="sm" aria-haspopup="dialog" onClick={() => setIsOpen(true)}>
        <Columns2 aria-hidden />
        <span className="max-sm:sr-only">Compare</span>
      </Button>
      <Dialog
        wide
        open={isOpen}
        onClose={() => setIsOpen(false)}
        title="Compare two targets"
        description="Runs this cell on both, and shows where the answers differ. Timings, generated ids and the wording of errors are left out."
      >
        <Suspense fallback={<p className="text-muted">Loading…</p>}>
          <ComparePanel />
        </Suspense>
      </Dialog>
    </>
  );
}
