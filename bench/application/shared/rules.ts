// The shop's arithmetic, which is the same however it is wired.
import { PaymentDeclined, type Catalogue, type Item, type Line, type PriceRule } from "./model.js";

export const listPrice = (article: number) => 500 + article * 125;

export const discounted = (cents: number, from: number) => (cents >= from ? Math.round(cents * 0.9) : cents);

export const taxed = (cents: number, percent: number) => cents + Math.round((cents * percent) / 100);

export function lineOf(catalogue: Catalogue, { article, quantity }: Item): Line {
  return { article, quantity, cents: catalogue.priceOf(article) * quantity };
}

export function totalOf(lines: readonly Line[], rules: readonly PriceRule[]): number {
  const sum = lines.reduce((cents, line) => cents + line.cents, 0);
  return rules.reduce((cents, rule) => rule.apply(cents), sum);
}

export function checkCredit(cents: number, limit: number): void {
  if (cents > limit) throw new PaymentDeclined();
}
