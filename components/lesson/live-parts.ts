export { Cell } from "../cell/cell";
export { Widget } from "../widgets/widget";
export { ExerciseCell } from "./exercise-cell";
export { GuessCell } from "./guess-cell";
export { LessonNotebook } from "./lesson-notebook";
export { OwnPart } from "./own-part";
