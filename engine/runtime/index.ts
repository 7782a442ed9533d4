export { definePart, Parts } from "./parts";
export {
  checkInterrupt,
  currentTurn,
  conventions,
  Interrupted,
  isRunning,
  takeTurn,
  warn,
} from "./turn";
