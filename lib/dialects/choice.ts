import { DIALECT_NAMES, type DialectName, isDialectName } from "@/engine/dialects/names";

/** The key carries the format's version. The value is a dialect's name. */
const KEY = "scorebook:v1:dialect";

/** What a new visitor gets, and so what static pages are built in. */
export const FIRST_DIALECT: DialectName = "elasticsearch-9";

/** Runs before first paint, so that styles can show what belongs to the reader's dialect. */
export const DIALECT_SCRIPT: string = `try{var d=localStorage.getItem("${KEY}");if(${JSON.stringify(DIALECT_NAMES)}.includes(d))document.documentElement.dataset.dialect=d}catch(e){}`;

/** An open notebook that has a dialect of its own. */
export interface OpenDialect {
  readonly dialect: DialectName;
  change(dialect: DialectName): void;
}

const listeners = new Set<() => void>();
let open: OpenDialect | undefined;

/** The reader's choice. `data-dialect` on `<html>` holds it, also where storage is refused. */
export function chosenDialect(): DialectName {
  const { dialect } = document.documentElement.dataset;
  return isDialectName(dialect) ? dialect : FIRST_DIALECT;
}

export function chooseDialect(dialect: DialectName): void {
  show(dialect);
  try {
    localStorage.setItem(KEY, dialect);
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
}

export function openDialect(): OpenDialect | undefined {
  return open;
}

/** While a notebook is open, the page's control is its control. The reader's choice stays. */
export function setOpenDialect(next: OpenDialect | undefined): void {
  open = next;
  for (const listener of listeners) listener();
}

/** Tells of a choice made in this tab or in another, and of a notebook that opens or closes. */
export function watchDialect(listener: () => void): () => void {
  addEventListener("storage", followOtherTab);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function followOtherTab({ key, newValue }: StorageEvent): void {
  if (key === KEY && isDialectName(newValue)) show(newValue);
}

function show(dialect: DialectName): void {
  document.documentElement.dataset.dialect = dialect;
  for (const listener of listeners) listener();
}
