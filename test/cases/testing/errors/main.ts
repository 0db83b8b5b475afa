import { Component } from "hairspring";
import { sharedContext, withContext, type SharedContext } from "hairspring/test";

interface Mailer {
  send(): void;
}
@Component
class Shop {
  open() {}
}
const app = sharedContext(Shop);
const options = { rollback: false, beans: {} };

export const tests = [
  () => withContext(Shop, (mailer: Mailer) => {}),
  () => withContext(Shop, (shop) => {}),
  () => withContext(Shop, { rollback: true }, () => {}),
  () => withContext(Shop, { beans: { shop: { shut() {} } } }, (shop: Shop) => {}),
  () => withContext(Shop, { beans: { shpo: 1 } }, () => {}),
  (test: any) => withContext(Shop, test),
  (test: (...beans: any[]) => void) => withContext(Shop, test),
  (other: SharedContext) => withContext(other, () => {}),
  () => withContext(app, options, () => {}),
  (manager: string) => withContext(app, { rollback: true, manager }, () => {}),
  withContext,
];
