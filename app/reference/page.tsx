export { default, metadata } from "../features/page";
