import { Service } from "hairspring";
import type { Mailer } from "../mailer.js";
@Service
export class Silent implements Mailer {
  name = "silent";
}
