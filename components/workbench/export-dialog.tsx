import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Workspace } from "@/lib/relevance/evaluation/workspace";
import { zip } from "@/lib/relevance/judgments/archives";
import type { Collection } from "@/lib/relevance/judgments/collection";
import { writeBeirCorpus, writeBeirQueries } from "@/lib/relevance/judgments/json-records";
import { writeBeirQrels, writeQuepidCsv } from "@/lib/relevance/judgments/tabular";
import {
  writeQrels,
  writeRun,
  writeTrecDocuments,
  writeTrecTopics,
} from "@/lib/relevance/judgments/trec";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { saveExport } from "../ui/save-file";
import { Select } from "../ui/select";
import { RequestExport } from "./request-export";
import type { Ranked } from "./use-rankings";
import { SIDE_NAMES } from "./wording";

type Writer = (collection: Collection) => string | Uint8Array;

const writeBeir: Writer = (collection) =>
  zip({
    "corpus.jsonl": writeBeirCorpus(collection),
    "queries.jsonl": writeBeirQueries(collection),
    "qrels/test.tsv": writeBeirQrels(collection),
  });

const FILES: readonly (readonly [label: string, file: string, write: Writer])[] = [
  ["Quepid CSV", "ratings.csv", writeQuepidCsv],
  ["BEIR", "beir.zip", writeBeir],
  ["TREC documents", "documents.trec", writeTrecDocuments],
  ["TREC topics", "topics.trec", writeTrecTopics],
  ["TREC qrels", "qrels.txt", writeQrels],
];

interface ExportDialogProps {
  readonly workspace: Workspace;
  readonly ranked: readonly Ranked[];
  readonly onClose: () => void;
}

export default function ExportDialog(props: ExportDialogProps): ReactElement {
  const { workspace, ranked, onClose } = props;
  const { collection } = workspace;
  const [at, setAt] = useState(1);
  const side = workspace.setup.sides[at];
  const rankings = ranked[at].state === "done" ? ranked[at].rankings : undefined;
  const name = SIDE_NAMES[at].toLowerCase();
  return (
    <Dialog open wide onClose={onClose} title="Export">
      <h3 className="eyebrow">A request for your cluster</h3>
      <RequestExport {...{ workspace, side, rankings }}>
        <Select label="Query" value={at} onChange={({ target }) => setAt(Number(target.value))}>
          {SIDE_NAMES.map((each, place) => (
            <option key={each} value={place}>
              {each}
            </option>
          ))}
        </Select>
      </RequestExport>
      <h3 className="mt-5 border-t pt-5 eyebrow">Files for other tools</h3>
      <div className="mt-3 flex flex-wrap gap-2">
        {FILES.map(([label, file, write]) => (
          <Button key={file} size="sm" onClick={() => saveExport(file, write(collection))}>
            <Download aria-hidden /> {label}
          </Button>
        ))}
        <Button
          size="sm"
          disabled={!rankings}
          onClick={() => rankings && saveExport(`${name}.run`, writeRun({ name, rankings }))}
        >
          <Download aria-hidden /> TREC run of the {name}
        </Button>
      </div>
    </Dialog>
  );
}
