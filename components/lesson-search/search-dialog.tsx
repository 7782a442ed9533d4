import { useRouter } from "next/navigation";
import { type KeyboardEvent, type ReactElement, useId, useState } from "react";
import { MAX_SEARCH_LENGTH } from "@/lib/course/search/search";
import { Dialog } from "../ui/dialog";
import { FoundLesson } from "./found-lesson";
import { type LessonSearch, useLessonSearch } from "./use-lesson-search";

interface SearchBoxProps {
  readonly text: string;
  readonly onText: (text: string) => void;
  /** Called when the box takes the focus. */
  readonly onReady: () => void;
  readonly onClose: () => void;
}

export function SearchDialog({ open, ...box }: SearchBoxProps & { open: boolean }): ReactElement {
  return (
    <Dialog open={open} onClose={box.onClose} title="Search the lessons and the reference">
      <SearchBox {...box} />
    </Dialog>
  );
}

function statusOf({ words, found, hasFailed }: LessonSearch, typed: string): string {
  if (hasFailed) return "The pages could not be loaded. Check the connection, and type again.";
  if (!typed) return "Scorebook’s own engine answers, in this browser.";
  if (found.length > 0)
    return `${found.length === 1 ? "One page" : `${found.length} pages`}, best first.`;
  return words === typed ? `No page mentions “${words}”.` : "Searching…";
}

function SearchBox({ text, onText, onReady, onClose }: SearchBoxProps): ReactElement {
  const [chosen, setChosen] = useState(0);
  const search = useLessonSearch(text.trim());
  const { found } = search;
  const active = Math.min(chosen, found.length - 1);
  const router = useRouter();
  const listId = useId();

  function onKeyDown(event: KeyboardEvent): void {
    if (found.length === 0 || event.nativeEvent.isComposing) return;
    if (event.key === "Enter") {
      onClose();
      router.push(found[active].address);
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const next = (active + (event.key === "ArrowDown" ? 1 : found.length - 1)) % found.length;
      setChosen(next);
      document.getElementById(`${listId}-${next}`)?.scrollIntoView({ block: "nearest" });
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <>
      <input
        role="combobox"
        aria-label="Words to find"
        aria-autocomplete="list"
        aria-expanded={found.length > 0}
        aria-controls={listId}
        aria-activedescendant={active < 0 ? undefined : `${listId}-${active}`}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        maxLength={MAX_SEARCH_LENGTH}
        placeholder="synonyms, post_filter, date math…"
        value={text}
        onChange={(event) => {
          onText(event.target.value);
          setChosen(0);
        }}
        onFocus={({ target }) => {
          target.setSelectionRange(target.value.length, target.value.length);
          onReady();
        }}
        onKeyDown={onKeyDown}
        className="h-11 w-full rounded-lg border border-line-strong bg-page px-3 text-base -outline-offset-1 placeholder:text-faint"
      />
      <p role="status" className="mt-2 text-xs wrap-anywhere text-faint">
        {statusOf(search, text.trim())}
      </p>
      <div
        id={listId}
        role="listbox"
        aria-label="Pages found"
        hidden={found.length === 0}
        className="-mx-2 mt-2 max-h-[calc(84dvh-11.5rem)] overflow-y-auto"
      >
        {found.map((passage, at) => (
          <FoundLesson
            key={passage.address}
            id={`${listId}-${at}`}
            passage={passage}
            isActive={at === active}
            onFollow={onClose}
          />
        ))}
      </div>
    </>
  );
}
