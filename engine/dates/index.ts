export type { CalendarUnit } from "./calendar";
export { dateFormat, DEFAULT_DATE_FORMAT } from "./compile-format";
export type { DateFormat, DateParsing, TimeZone } from "./date-format";
export { DATE_FORMAT_NAMES } from "./named-formats";
export { calendarRounding, fixedRounding, type Rounding } from "./rounding";
export { timeZone, UTC } from "./time-zone";
