import {
  EMPTY_NOTEBOOK,
  type Notebook,
  NotebookError,
  parseNotebook,
  printNotebook,
} from "../file";
import { normalizeText } from "../../text/encoding";
import { unpackKibana } from "./kibana";
import { pack, unpack, type Unpacked } from "./payload";

/** The most that a link may hold once inflated. */
export const MAX_LINK_BYTES: number = 16 * 1024 * 1024;
/** The longest address that Chromium opens. */
export const MAX_LINK_LENGTH: number = 2 * 1024 * 1024;

export interface OpenedLink {
  readonly notebook: Notebook;
  /** The link was cut or changed on its way, and the notebook is what could be read. */
  readonly isDamaged: boolean;
}

/** Raw DEFLATE has no checksum, so our own links carry one, as a comment in the front matter. */
const HEAD = /^(?:---\n# check .{8}|.{20}(?=scorebook: 1\n)(?<=check \w{7}\n))/s;
const KIBANA_PREFIX = "data:text/plain,";

/** `site` is where Scorebook is served, with any base path and no final slash. */
export function linkTo(site: string, page: "play" | "embed", notebook: Notebook): string {
  const rest = printNotebook(notebook).slice("---\n".length);
  return `${site}/${page}#v1=${pack(headFor(rest), rest)}`;
}

/** Whether a notebook's link would open again. */
export function fitsInLink(notebook: Notebook, link: string): boolean {
  if (link.length > MAX_LINK_LENGTH) return false;
  return new TextEncoder().encode(headFor("") + printNotebook(notebook)).length <= MAX_LINK_BYTES;
}

/**
 * Opens a Scorebook link or a Kibana `load_from` link, and gives nothing for any other address.
 * Throws a `NotebookError` if nothing of it can be shown.
 */
export function openLink(address: string): OpenedLink | undefined {
  const [, version, payload] = /#(?:[^#]*?&)?v(\d+)=([^&]*)/.exec(address) ?? [];
  if (version === "1") return readFile(usable(unpack(percentDecode(payload), MAX_LINK_BYTES)));
  if (version !== undefined) {
    throw new NotebookError(`This link is in format ${version}, which needs a newer Scorebook.`);
  }
  const loadFrom = /[?&#]load_from=([^&#]*)/.exec(address)?.[1];
  return loadFrom === undefined ? undefined : readKibana(percentDecode(loadFrom));
}

function readFile({ text, state }: Unpacked): OpenedLink {
  const head = HEAD.exec(text)?.[0];
  const isChanged = head !== undefined && head !== headFor(text.slice(head.length));
  const isDamaged = state === "damaged" || isChanged;
  try {
    return { notebook: parseNotebook(text), isDamaged };
  } catch (error) {
    if (!isDamaged || !(error instanceof NotebookError)) throw error;
    return { notebook: parseNotebook(`\n${text}`), isDamaged };
  }
}

function readKibana(loadFrom: string): OpenedLink {
  if (!loadFrom.startsWith(KIBANA_PREFIX)) {
    throw new NotebookError(
      "This Kibana link points to a file on another site, which Scorebook does not fetch. Download the file, and open it here.",
    );
  }
  const { text, state } = usable(
    unpackKibana(loadFrom.slice(KIBANA_PREFIX.length), MAX_LINK_BYTES),
  );
  const cell = { kind: "cell", source: normalizeText(text).trim() } as const;
  const notebook = { ...EMPTY_NOTEBOOK, title: "From Kibana", blocks: [cell] };
  return { notebook, isDamaged: state === "damaged" };
}

function usable(unpacked: Unpacked): Unpacked {
  if (unpacked.state === "too-large") {
    throw new NotebookError(
      `This link is too large: it holds more than the limit of ${MAX_LINK_BYTES / 2 ** 20} MB. Ask for the notebook as a file.`,
    );
  }
  if (unpacked.text === "") {
    throw new NotebookError(
      "This link is cut short or corrupt, and nothing could be recovered from it. Ask for it again.",
    );
  }
  return unpacked;
}

/** Unlike `decodeURIComponent`, this survives a cut in the middle of an escape. */
function percentDecode(text: string): string {
  return text.replace(/%([0-9a-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

/** The opening rule, and an FNV-1a hash of the rest of the file. */
function headFor(rest: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(rest)) hash = Math.imul(hash ^ byte, 0x01000193);
  return `---\n# check ${(hash >>> 0).toString(36).padStart(7, "0")}\n`;
}
