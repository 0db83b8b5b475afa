import { annotation, Service } from "hairspring";
export { Transactional as Atomic } from "hairspring/tx";
export { createContext as start } from "hairspring";
export const Role = annotation<string>();
export const marks = { Role, Service, label: "plain" };
export default Role;
