import { Download } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { counted } from "@/lib/text/wording";
import { type Notebook, packedLength, printNotebook } from "@/lib/notebook/file";
import { fitsInLink, linkTo, MAX_LINK_LENGTH, notebookForCell } from "@/lib/notebook/links";
import { cellsOf } from "@/lib/notebook/run";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { CopyField } from "../ui/copy-field";
import { Dialog } from "../ui/dialog";
import { Tab, TabList, TabPanel, Tabs } from "../ui/tabs";
import { downloadNotebook } from "./download-notebook";
import { EmbedPanel } from "./embed-panel";
import { SampleButton } from "./sample-button";
import { ShortLink } from "./short-link";
import { siteAddress } from "./site-address";

/** Some chat programs cut a message here. */
const CHAT_LENGTH = 2000;
/** Past this, a sample of the data makes a link much shorter. */
const LONG_LINK = 100_000;
const LIST = new Intl.ListFormat("en-GB");

interface Shared {
  readonly notebook: Notebook;
  readonly cell?: number;
}

export function ShareDialog(props: Shared & { open: boolean; onClose: () => void }): ReactElement {
  const { notebook, cell, open, onClose } = props;
  const title = cell === undefined ? "Share this notebook" : "Share this cell";
  return (
    <Dialog wide {...{ open, onClose, title }}>
      <ShareOptions notebook={notebook} cell={cell} />
    </Dialog>
  );
}

function ShareOptions({ notebook: whole, cell }: Shared): ReactElement {
  const [notebook] = useState(() => (cell === undefined ? whole : notebookForCell(whole, cell)));
  const [sample, setSample] = useState<Notebook>();
  const linked = sample ?? notebook;
  const link = useMemo(() => linkIfItFits(linked), [linked]);
  const leftOut = (whole.data ?? [])
    .filter((one) => !notebook.data?.includes(one))
    .map(({ index }) => index);
  const hasData = packedLength(notebook.data) > 0;
  const sampling = hasData && !sample && <SampleButton notebook={notebook} onSample={setSample} />;
  const download = (
    <Button onClick={() => downloadNotebook(notebook)}>
      <Download aria-hidden />
      Download as a file
    </Button>
  );
  if (link === undefined) {
    return (
      <Callout tone="warn" title="This is too large for a link">
        <p className="mb-3">
          Send it as a file, which opens in the playground{hasData && " with all its data"}.
          {sampling && " Or link to it with only the first documents."}
        </p>
        <div className="flex flex-wrap gap-2">
          {download}
          {sampling}
        </div>
      </Callout>
    );
  }
  const length = `${link.length.toLocaleString("en")} characters`;
  return (
    <Tabs defaultValue="link">
      <TabList aria-label="Ways to share" className="mb-4 border-b">
        <Tab value="link">Link</Tab>
        <Tab value="embed">Embed</Tab>
      </TabList>
      <TabPanel value="link" className="flex flex-col gap-4">
        <p className="leading-relaxed text-muted">
          The link holds {describeContents(linked, cell !== undefined, linked !== notebook)}. It
          runs in the browser of whoever opens it, and no server sees it.
          {leftOut.length > 0 &&
            ` It leaves out ${LIST.format(leftOut)}, which this cell does not read.`}
        </p>
        <CopyField
          copiesAtOnce
          label="Link"
          text={link}
          help={
            link.length > CHAT_LENGTH
              ? `${length}, which some chat programs would cut.`
              : `${length}.`
          }
        />
        {parent === window && <ShortLink text={printNotebook(linked)} />}
        <div className="flex flex-wrap gap-2">
          {download}
          {link.length > LONG_LINK && sampling}
        </div>
      </TabPanel>
      <TabPanel value="embed">
        <EmbedPanel notebook={linked} />
      </TabPanel>
    </Tabs>
  );
}

function linkIfItFits(notebook: Notebook): string | undefined {
  // Imported data is already compressed, so its length tells without the work of making the link.
  if (packedLength(notebook.data) > MAX_LINK_LENGTH) return undefined;
  const link = linkTo(siteAddress(), "play", notebook);
  return fitsInLink(notebook, link) ? link : undefined;
}

function describeContents(notebook: Notebook, isOneCell: boolean, isSample: boolean): string {
  const above = isOneCell ? cellsOf(notebook).length - 1 : 0;
  const parts = [
    isOneCell ? "this cell" : "the whole notebook",
    above > 0 && `the writes that it needs from ${counted(above, "cell")} above it`,
    ...notebook.datasets.map((name) => `the ${name} dataset`),
    ...(notebook.data ?? []).map(
      ({ index, count }) =>
        `${isSample ? "the first" : "the"} ${counted(count, "document")} of ${index}`,
    ),
    ...(isOneCell ? [...notebook.variables.keys()].map((name) => `the variable ${name}`) : []),
    isOneCell && notebook.title && "the notebook’s title",
  ];
  return LIST.format(parts.filter((part): part is string => Boolean(part)));
}
