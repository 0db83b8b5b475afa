import { Repository, PreDestroy } from "hairspring";
export interface Orders {
  count(): number;
}
@Repository
class SqlOrders implements Orders {
  count() {
    return 3;
  }
  @PreDestroy stop() {}
}
