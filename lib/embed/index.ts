import { ScorebookCell } from "./scorebook-cell";

// The script is async, so it may run before a cell's text has been parsed, or twice on one page.
function define(): void {
  if (customElements.get("scorebook-cell")) return;
  // Any rule of the host's outweighs this one.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(":where(scorebook-cell){display:block;position:relative;margin-block:1em}");
  document.adoptedStyleSheets.push(sheet);
  customElements.define("scorebook-cell", ScorebookCell);
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", define);
else define();
