import type { HostedCell, ToFrame, ToHost, Versioned } from "./messages";

const FRAME_ADDRESS = new URL("embed#hosted", (document.currentScript as HTMLScriptElement).src);
/** Frames beyond this many are unloaded once they are far from view, to keep memory flat. */
const MAX_LOADED_FRAMES = 4;
const MAX_HEIGHT = 10_000;
/** Until it has something to show, a frame is laid out at its full width but takes no room. */
const LOADING_STYLE = "position:absolute;top:0;left:0;height:100%;visibility:hidden";

/** Those with a frame. The one that was last near the viewport comes last. */
const loaded = new Set<ScorebookCell>();

const nearness = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries)
      (target as ScorebookCell).setNear(isIntersecting);
    for (const cell of loaded) if (loaded.size > MAX_LOADED_FRAMES && cell.isSpare) cell.unload();
  },
  { rootMargin: "600px" },
);

addEventListener(
  "message",
  ({ source, origin, data }: MessageEvent<(ToHost & Versioned) | null>) => {
    if (origin !== FRAME_ADDRESS.origin || data?.scorebook !== 1) return;
    for (const cell of loaded) if (cell.frame?.contentWindow === source) cell.receive(data);
  },
);

function allCells(): ScorebookCell[] {
  return [...document.querySelectorAll("scorebook-cell")].filter(
    (cell) => cell instanceof ScorebookCell,
  );
}

function showAll(): void {
  for (const cell of loaded) cell.show();
}

/** Shows its `<pre>` until a frame has answered, and so for good if none ever does. */
export class ScorebookCell extends HTMLElement {
  static readonly observedAttributes: readonly string[] = [
    "dialect",
    "datasets",
    "variables",
    "strict",
    "fresh",
    "theme",
  ];

  frame: HTMLIFrameElement | undefined;
  private edited: string | undefined;
  private isNear: boolean = false;
  private isReady: boolean = false;
  private isKept: boolean = false;

  get isSpare(): boolean {
    return (
      !this.isNear &&
      !this.isKept &&
      this.edited === undefined &&
      document.activeElement !== this.frame
    );
  }

  /** Markdown may wrap the element in a paragraph, which a `<pre>` ends: it then comes next. */
  private get pre(): HTMLElement | null {
    const next = this.closest("p")?.nextElementSibling;
    return this.querySelector("pre") ?? (next instanceof HTMLPreElement ? next : null);
  }

  private get original(): string {
    const lines = (this.pre?.textContent ?? "").split("\n");
    const margin = lines.reduce(
      (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
      Infinity,
    );
    return lines
      .map((line) => line.slice(margin))
      .join("\n")
      .trim();
  }

  connectedCallback(): void {
    nearness.observe(this);
    showAll();
  }

  disconnectedCallback(): void {
    nearness.unobserve(this);
    this.unload();
    showAll();
  }

  attributeChangedCallback(): void {
    showAll();
  }

  setNear(isNear: boolean): void {
    this.isNear = isNear;
    if (!isNear) return;
    loaded.delete(this);
    loaded.add(this);
    if (this.frame) return;
    this.frame = document.createElement("iframe");
    this.frame.title = this.title || `Runnable example ${allCells().indexOf(this) + 1}`;
    this.frame.allow = "clipboard-write";
    this.frame.style.cssText = `display:block;width:100%;border:0;${LOADING_STYLE}`;
    this.frame.src = FRAME_ADDRESS.href;
    // Not in a shadow root, where the frames could not find each other to share a worker.
    this.append(this.frame);
  }

  unload(): void {
    this.style.minHeight = `${this.offsetHeight}px`;
    this.pre?.style.removeProperty("display");
    this.frame?.remove();
    this.frame = undefined;
    this.isReady = this.isKept = false;
    loaded.delete(this);
  }

  receive(message: ToHost): void {
    if (message.kind === "ready") {
      this.isReady = true;
      this.show();
    } else if (message.kind === "edit") {
      this.edited = String(message.source);
      for (const cell of loaded) if (cell !== this) cell.show();
    } else if (message.kind === "keep") {
      this.isKept = true;
    } else if (message.kind === "size" && this.frame) {
      const height = `${Math.min(Number(message.height), MAX_HEIGHT)}px`;
      Object.assign(this.frame.style, { position: "", visibility: "", height });
      this.pre?.style.setProperty("display", "none", "important");
      this.style.minHeight = "";
    }
  }

  show(): void {
    if (!this.isReady || !this.frame) return;
    const all = allCells();
    const theme = this.getAttribute("theme") ?? "auto";
    const upToHere = [...all.slice(0, Math.max(all.indexOf(this), 0)), this];
    const start = upToHere.findLastIndex((cell) => cell.isSet("fresh"));
    const cells = upToHere.slice(Math.max(start, 0)).map((cell) => cell.describe());
    // A frame whose colour scheme differs from its element's gets an opaque background.
    this.frame.style.colorScheme = theme === "light" || theme === "dark" ? theme : "light dark";
    const message: ToFrame & Versioned = {
      scorebook: 1,
      kind: "show",
      cells,
      position: upToHere.length,
      original: this.original,
      theme,
    };
    this.frame.contentWindow?.postMessage(message, FRAME_ADDRESS.origin);
  }

  private describe(): HostedCell {
    return {
      source: this.edited ?? this.original,
      dialect: this.getAttribute("dialect") ?? "",
      datasets: this.getAttribute("datasets") ?? "",
      variables: this.getAttribute("variables") ?? "",
      strict: this.isSet("strict"),
    };
  }

  private isSet(attribute: string): boolean {
    return this.hasAttribute(attribute) && this.getAttribute(attribute) !== "false";
  }
}
