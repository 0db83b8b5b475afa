import { Controller, Service } from "hairspring";
export interface Plugin {}
export class Plain implements Plugin {}
@Controller
export class Page {}
@Service
export class LegacyService {}
@Service
export class Tuned {
  level = 0;
}
