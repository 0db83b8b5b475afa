import { Controller } from "hairspring";
import type { Checkout } from "./main.js";
@Controller
export class Orders {
  constructor(readonly checkout: Checkout) {}
}
