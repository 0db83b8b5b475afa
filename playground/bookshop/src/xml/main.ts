// The same shop as ../main.ts, wired by Spring's bean XML instead of a scan.
import { Bean, Configuration, createContext, ImportResource } from "hairspring";
import { runDemo } from "../demo.js";
import { BookController } from "../shop/book-controller.js";
import { openSqlite } from "../sqlite.js";

@Configuration
@ImportResource("./beans.xml")
class XmlConfig {
  @Bean dataSource() {
    return openSqlite();
  }
}

const context = await createContext(XmlConfig);
try {
  await runDemo(context.get(BookController));
} finally {
  await context.close();
}
