import { Bean, ComponentScan, Configuration, Import, PropertySource, type Value } from "hairspring";
import { MessageBundles } from "hairspring/i18n";
import { guarded, type DataSource } from "hairspring/sql";
import { postgres } from "hairspring/sql/postgres";
import { ShopConfig } from "../shop/shop-config.js";
import { openSqlite } from "../sqlite.js";

@Configuration
@ComponentScan
@Import(ShopConfig)
@PropertySource("./application.properties")
@MessageBundles("./i18n/messages", { defaultLocale: "en" })
export class WebConfig {
  @Bean async dataSource(
    url: Value<string, "${database.url:}">,
    file: Value<string, "${sqlite.file}">,
  ): Promise<DataSource & AsyncDisposable> {
    if (!url) return openSqlite(file);
    const { Pool } = await import("pg");
    // The pool is no bean, so nothing can inject it and go past a transaction.
    const pool = new Pool({ connectionString: url });
    return Object.assign(guarded(postgres(pool)), { [Symbol.asyncDispose]: () => pool.end() });
  }
}
