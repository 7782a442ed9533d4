export { notebookForCell } from "./dependencies";
export { embedSnippets, type EmbedTheme } from "./embed-snippets";
export {
  fitsInLink,
  linkTo,
  MAX_LINK_BYTES,
  MAX_LINK_LENGTH,
  type OpenedLink,
  openLink,
} from "./link";
