import { type ReactElement, useState } from "react";
import type { Notebook } from "@/lib/notebook/file";
import { Button } from "../ui/button";

interface SampleButtonProps {
  readonly notebook: Notebook;
  readonly onSample: (sample: Notebook) => void;
}

/** Makes a copy of the notebook that has only the first documents of its imported data. */
export function SampleButton({ notebook, onSample }: SampleButtonProps): ReactElement {
  const [failure, setFailure] = useState<string>();
  async function sample(): Promise<void> {
    const { sampleOf } = await import("@/lib/importing/packed");
    onSample({ ...notebook, data: await Promise.all((notebook.data ?? []).map(sampleOf)) });
  }
  return (
    <>
      <Button onClick={() => sample().catch((error: Error) => setFailure(error.message))}>
        Link with a sample
      </Button>
      {failure && (
        <p role="alert" className="w-full text-bad">
          {failure}
        </p>
      )}
    </>
  );
}
