import { Declined } from "./errors.js";

export class Card {
  async charge() {
    throw new Declined();
  }
}
