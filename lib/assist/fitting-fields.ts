import type { FieldFit } from "@/engine/vocabulary/vocabulary";
import type { KnownField } from "./index-facts";

export function isStructure({ type }: KnownField): boolean {
  return type === "object" || type === "nested";
}

/** Whether a field can be named here. Inside `nested`, only the fields under its path can. */
export function fits(field: KnownField, fit: FieldFit, nestedPath: string | undefined): boolean {
  if (fit.types ? !fit.types.includes(field.type) : isStructure(field)) return false;
  if (fit.needsColumn && !field.hasColumn) return false;
  return isStructure(field) || !nestedPath || field.name.startsWith(`${nestedPath}.`);
}

/** The clause's own kind of field comes first, and a field of another nested level last. */
export function rankOf(field: KnownField, fit: FieldFit, nestedPath: string | undefined): number {
  if (!isStructure(field) && field.nestedPath !== nestedPath) return 0;
  return fit.prefers && (field.type === "text") !== (fit.prefers === "text") ? 1 : 2;
}

export function describeField({ type, nestedPath }: KnownField): string {
  return nestedPath ? `${type}, nested in ${nestedPath}` : type;
}
