import { bankTest } from "../../test/transactions/suites/bank.js";
import { mysqlServer } from "../../test/transactions/suites/mysql-server.js";
import { postgresServer } from "../../test/transactions/suites/postgres-server.js";
import { testsOn } from "../../test/transactions/suites/rig.js";

const mysqlUrl = process.env["MYSQL_URL"];
if (!mysqlUrl) console.log("SKIPPED: the bank test on MySQL, because MYSQL_URL is not set.");
const servers = { PostgreSQL: await postgresServer(), ...(mysqlUrl && { MySQL: await mysqlServer(mysqlUrl) }) };

for (const [title, server] of Object.entries(servers)) {
  const { test, all } = testsOn(title, server);
  all.after(() => server.stop());
  bankTest(test, 10_000, server);
  all.run();
}
