export { type DecodedFile, decodeFile } from "./decode";
export { withoutOuterFence } from "./outer-fence";
export { readNumber, readTable, type Row, type Table } from "./read-table";
export { unguardCell, writeCsv } from "./write-csv";
