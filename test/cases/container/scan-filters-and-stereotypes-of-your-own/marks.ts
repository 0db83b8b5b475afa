import { Service, Scope, annotation } from "hairspring";
export const UseCase = annotation(Service, Scope("prototype"));
export const Plugin = annotation();
export abstract class Job {}
