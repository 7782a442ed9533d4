import { useEffect, useMemo, useState } from "react";
import { canStandAlone, doubtsAbout } from "@/lib/relevance/judgments/belonging";
import type { Collection } from "@/lib/relevance/judgments/collection";
import type { Contents } from "@/lib/relevance/judgments/contents";
import { pairApart, pairFiles, type Pairing } from "@/lib/relevance/judgments/pair";
import { readInWorker } from "@/lib/relevance/judgments/read-in-worker";
import type { Numbering } from "@/lib/relevance/judgments/topic-numbers";

export type Destination = "open" | "new";

export interface Import {
  readonly files: readonly Contents[];
  readonly isReading: boolean;
  readonly error: string | undefined;
  readonly numbering: Numbering | undefined;
  /** What importing the files would give. */
  readonly pairing: Pairing;
  /** Why files that would be added to the open collection may be another's. */
  readonly doubts: readonly string[];
  /** Where such files can go. With doubts, someone must choose. */
  readonly destinations: readonly Destination[];
  readonly destination: Destination | undefined;
  /** No question is left open. */
  readonly isSettled: boolean;
  setDestination(destination: Destination): void;
  add(files: readonly File[]): void;
  drop(file: Contents): void;
  setNumbering(numbering: Numbering): void;
}

/** Files gathered for an import. Nothing changes until the pairing is adopted. */
export function useImport(open: Collection): Import {
  const [files, setFiles] = useState<readonly Contents[]>([]);
  const [waiting, setWaiting] = useState<readonly File[]>([]);
  const [error, setError] = useState<string>();
  const [numbering, setNumbering] = useState<Numbering>();
  const [chosen, setChosen] = useState<Destination>();

  useEffect(() => {
    if (waiting.length === 0) return;
    const reading = new AbortController();
    const finish = (read: readonly Contents[], problem?: string): void => {
      if (reading.signal.aborted) return;
      const isKept = ({ file }: Contents): boolean => !read.some((each) => each.file === file);
      setFiles((earlier) => [...earlier.filter(isKept), ...read]);
      setError(problem);
      setWaiting([]);
    };
    readInWorker(waiting, reading.signal).then(finish, ({ message }: Error) => finish([], message));
    return () => reading.abort();
  }, [waiting]);

  const joined = useMemo(() => pairFiles(files, open, numbering), [files, open, numbering]);
  const doubts = useMemo(() => doubtsAbout(files, open, joined), [files, open, joined]);
  const destination = chosen ?? (doubts.length > 0 ? undefined : "open");
  const pairing = useMemo(
    () => (chosen === "new" ? pairApart(files, numbering) : joined),
    [chosen, files, numbering, joined],
  );
  return {
    files,
    isReading: waiting.length > 0,
    error,
    numbering,
    pairing,
    doubts,
    destinations: joined.isNew ? [] : canStandAlone(files) ? ["open", "new"] : ["open"],
    destination,
    isSettled: destination !== undefined && (!pairing.misfit || numbering !== undefined),
    setDestination: setChosen,
    add(more) {
      setChosen(undefined);
      setWaiting((earlier) => [...earlier, ...more]);
      setNumbering(undefined);
    },
    drop(file) {
      setChosen(undefined);
      setFiles((all) => all.filter((each) => each !== file));
      setNumbering(undefined);
    },
    setNumbering,
  };
}
