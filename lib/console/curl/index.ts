export {
  type ClientLanguage,
  type CodeLanguage,
  requestsAsCode,
  requestsForClient,
} from "./as-code";
export { curlExtent, curlToConsole } from "./to-console";
