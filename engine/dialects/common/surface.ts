import type { SurfaceQuirks } from "../../conventions/surface";

export const INHERITED_SURFACE: SurfaceQuirks = {
  initialSettings: { "replication.type": "DOCUMENT", "version.created": "136408427" },
  settingDefaults: {},
  toleratesStrayFieldParameters: true,
  reportsAliasErrors: false,
  printsDatesByOwnFormat: true,
};
