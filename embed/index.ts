import { ScorebookCell } from "./scorebook-cell";

// The script is async, so it may run before a cell's text has been parsed, or twice on one page.
function define(): void {
  if (!customElements.get("scorebook-cell")) customElements.define("scorebook-cell", ScorebookCell);
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", define);
else define();
