export { closeServer } from "./close-server.js";
export type { HttpSession, RequestScopeOptions, SessionOptions } from "./contracts.js";
export { requestScope } from "./listener.js";
