export { validation } from "./plugin.js";
export { formsOf, indexesOf, literalsOf, type Form } from "./resolve/forms.js";
export { identityOf } from "./resolve/generics.js";
export { classOfType, membersOf } from "./resolve/members.js";
