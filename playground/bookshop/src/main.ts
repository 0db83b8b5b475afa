import { relative } from "node:path";
import { Bean, Configuration, createContext, Import } from "hairspring";
import { runDemo } from "./demo.js";
import { BookController } from "./shop/book-controller.js";
import { ShopConfig } from "./shop/shop-config.js";
import { openSqlite } from "./sqlite.js";

@Configuration
@Import(ShopConfig)
class DemoConfig {
  @Bean dataSource() {
    return openSqlite();
  }
}

// The build replaces this call with the wiring.
const context = await createContext(DemoConfig);
try {
  await runDemo(context.get(BookController));
} finally {
  await context.close();
}

console.log(`\nThe generated wiring is in ${relative(".", import.meta.filename)}`);
