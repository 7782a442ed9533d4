import { type ReactElement, useState } from "react";
import { Button } from "../ui/button";

type Loaded = typeof import("./other-servers-dialog");

/** Every cell has this, so all but the button is loaded on first use. */
export function OtherServersButton(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const [loaded, setLoaded] = useState<Loaded | "failed">();

  function open(): void {
    setIsOpen(true);
    import("./other-servers-dialog").then(setLoaded, () => setLoaded("failed"));
  }

  return (
    <>
      <Button
        variant="ghost"
        size="sm"
        className="-mx-2 -my-0.5"
        aria-haspopup="dialog"
        onClick={open}
      >
        On other servers
      </Button>
      {loaded === "failed" ? (
        <span role="alert" className="order-last w-full text-bad">
          The comparison could not be loaded. Check the connection.
        </span>
      ) : (
        loaded && <loaded.OtherServersDialog open={isOpen} onClose={() => setIsOpen(false)} />
      )}
    </>
  );
}
