export { type DatasetInfo, DATASETS } from "./catalogue";
export { type DatasetRequest, loadDataset } from "./load";
