"use client";

import { Search } from "lucide-react";
import { type ReactElement, useEffect, useState } from "react";
import { Button } from "../ui/button";

type Loaded = typeof import("./search-dialog");

/** Every page has this, so all but the button and its key is loaded on first use. */
export function SearchButton(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const [loaded, setLoaded] = useState<Loaded>();

  useEffect(() => {
    // If it cannot be loaded, the next press tries again.
    if (isOpen) import("./search-dialog").then(setLoaded, () => setIsOpen(false));
  }, [isOpen]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
      if (event.defaultPrevented || event.shiftKey) return;
      event.preventDefault();
      setIsOpen(true);
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  return (
    <>
      <Button
        variant="ghost"
        aria-label="Search the lessons"
        aria-keyshortcuts="Control+K Meta+K"
        title="Search the lessons (Ctrl/Cmd+K)"
        onClick={() => setIsOpen(true)}
      >
        <Search aria-hidden />
        Search
      </Button>
      {loaded && <loaded.SearchDialog open={isOpen} onClose={() => setIsOpen(false)} />}
    </>
  );
}
