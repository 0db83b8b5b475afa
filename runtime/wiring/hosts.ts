// What a development server's or a framework's plugin adds to generated code. It is not for hand-written code.
export { acrossCopies, sameClass } from "./class-copies.js";
export { releaseKept, restarting } from "./reloads.js";
