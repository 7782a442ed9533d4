import { useEffect, useEffectEvent, useState } from "react";

interface IncomingHandlers {
  onFile(file: File): void;
  /** Text pasted anywhere but in a field or an editor. */
  onText(text: string): void;
}

export function isTypingIn(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.closest(
      "input:not([type=checkbox]), textarea, [contenteditable], [data-editor], dialog",
    ) !== null
  );
}

/** Takes what is dropped or pasted on the page, and tells whether a file is being held over it. */
export function useIncoming({ onFile, onText }: IncomingHandlers): boolean {
  const [isDragging, setIsDragging] = useState(false);

  const receive = useEffectEvent((event: Event, data: DataTransfer | null) => {
    const file = data?.files[0];
    const text = event.type === "paste" && data?.getData("text/plain");
    if (!file && !text) return;
    // An editor under the pointer would otherwise take the file's text as well.
    event.preventDefault();
    event.stopPropagation();
    if (file) onFile(file);
    else if (text) onText(text);
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    function hold(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsDragging(true);
    }
    function drop(event: DragEvent): void {
      setIsDragging(false);
      receive(event, event.dataTransfer);
    }
    function paste(event: ClipboardEvent): void {
      if (!isTypingIn(event.target)) receive(event, event.clipboardData);
    }
    addEventListener("dragover", hold, options);
    addEventListener("dragleave", (event) => event.relatedTarget || setIsDragging(false), options);
    addEventListener("drop", drop, options);
    addEventListener("paste", paste, options);
    return () => listening.abort();
  }, []);
  return isDragging;
}
