import { Bean, Component, ComponentScan, ConfigurationProperties, createContext } from "hairspring";
import { Max, Min, NotBlank, Valid, constraint, type Checked } from "hairspring/validation";
@Component
class Early {
  constructor() {
    console.log("built");
  }
}
class Login {
  @NotBlank password = "x";
}
@ConfigurationProperties("db")
class Db {
  @Min(1) @Max(10) poolSize = 4;
  @Valid login = new Login();
}
@Component
class Regions {
  isValid(region: string) {
    return region === "eu";
  }
}
const Known = constraint(Regions, "must be a known region");
@ConfigurationProperties("cloud")
class Cloud {
  @Known region = "eu";
}
interface Mail {
  port: Checked<number, { max: 65535 }>;
}
@ComponentScan
class Config {
  @Bean @ConfigurationProperties("mail") mail(): Mail {
    return { port: 25 };
  }
}
const start = (properties: Record<string, string>) =>
  createContext(Config, { properties }).then(
    () => console.log("started"),
    (error) => console.log(error.code, error.message),
  );
await start({});
await start({ "db.pool-size": "12345", "db.login.password": " " });
await start({ "cloud.region": "moon" });
await start({ "mail.port": "70000" });
