/** The settings of the programs that have no property files: the environment, then defaults. */
export class Settings {
  readonly taxPercent = Number(process.env.SHOP_TAX_PERCENT ?? 19);
  readonly discountFrom = Number(process.env.SHOP_DISCOUNT_FROM ?? 10000);
  readonly creditLimit = Number(process.env.SHOP_CREDIT_LIMIT ?? 100000);
}
