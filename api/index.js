export { runFlow } from "../dist/index.js";
