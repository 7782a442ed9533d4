export { definePart, Parts } from "./parts";
export { checkInterrupt, conventions, Interrupted, isRunning, takeTurn, warn } from "./turn";
