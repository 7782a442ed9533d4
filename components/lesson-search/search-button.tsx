"use client";

import { Search } from "lucide-react";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { Button } from "../ui/button";

type Loaded = typeof import("./search-dialog");

/** Every page has this, so all but the button and its key is loaded on first use. */
export function SearchButton(): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const [loaded, setLoaded] = useState<Loaded>();
  const [text, setText] = useState("");
  /** From the press until the box has the focus, keys are taken down for it here. */
  const isOpening = useRef(false);

  function open(): void {
    isOpening.current = true;
    setText("");
    setIsOpen(true);
  }

  function close(): void {
    isOpening.current = false;
    setIsOpen(false);
  }

  useEffect(() => {
    // If it cannot be loaded, the next press tries again.
    if (isOpen) import("./search-dialog").then(setLoaded, close);
  }, [isOpen]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;
      if (event.defaultPrevented || event.shiftKey) return;
      event.preventDefault();
      if (!isOpen) open();
    }
    function onEarlyKey(event: KeyboardEvent): void {
      const { key, ctrlKey, metaKey } = event;
      if (!isOpening.current || ctrlKey || metaKey) return;
      if (key === "Escape") close();
      else if (key === "Backspace") setText((typed) => typed.slice(0, -1));
      else if (key.length === 1) setText((typed) => typed + key);
      else if (key !== "Enter") return;
      // Or it would go into whatever still has the focus, such as a cell.
      event.preventDefault();
      event.stopPropagation();
    }
    addEventListener("keydown", onKeyDown);
    addEventListener("keydown", onEarlyKey, true);
    return () => {
      removeEventListener("keydown", onKeyDown);
      removeEventListener("keydown", onEarlyKey, true);
    };
  }, [isOpen]);

  return (
    <>
      <Button
        variant="ghost"
        aria-label="Search the lessons and the reference"
        aria-keyshortcuts="Control+K Meta+K"
        title="Search the lessons and the reference (Ctrl/Cmd+K)"
        className="max-xl:w-9 max-xl:px-0"
        onClick={open}
      >
        <Search aria-hidden />
        <span className="max-xl:hidden">Search</span>
      </Button>
      {loaded && (
        <loaded.SearchDialog
          open={isOpen}
          text={text}
          onText={setText}
          onReady={() => (isOpening.current = false)}
          onClose={close}
        />
      )}
    </>
  );
}
