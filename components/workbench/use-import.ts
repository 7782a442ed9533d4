import { useEffect, useMemo, useState } from "react";
import type { Collection } from "@/notebook/judgments/collection";
import type { Contents } from "@/notebook/judgments/contents";
import { pairFiles, type Pairing } from "@/notebook/judgments/pair";
import { readInWorker } from "@/notebook/judgments/read-in-worker";
import type { Numbering } from "@/notebook/judgments/topic-numbers";

interface Import {
  readonly files: readonly Contents[];
  readonly isReading: boolean;
  readonly error: string | undefined;
  readonly numbering: Numbering | undefined;
  /** What importing the files would give. */
  readonly pairing: Pairing;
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

  const pairing = useMemo(() => pairFiles(files, open, numbering), [files, open, numbering]);
  return {
    files,
    isReading: waiting.length > 0,
    error,
    numbering,
    pairing,
    add(more) {
      setWaiting((earlier) => [...earlier, ...more]);
      setNumbering(undefined);
    },
    drop(file) {
      setFiles((all) => all.filter((each) => each !== file));
      setNumbering(undefined);
    },
    setNumbering,
  };
}
