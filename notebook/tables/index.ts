export { type DecodedFile, decodeFile } from "./decode";
export { readNumber, readTable, type Row, type Table } from "./read-table";
export { unguardCell, writeCsv } from "./write-csv";
