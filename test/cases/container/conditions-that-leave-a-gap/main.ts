import { Bean, Component, ConditionalOnProperty, Configuration, Profile, createContext } from "hairspring";

interface Mailer {
  send?(): void;
}

@Component
@ConditionalOnProperty("mail.enabled")
class Smtp implements Mailer {}

@Component
@ConditionalOnProperty("mail.api")
class Api implements Mailer {}

@Component
@Profile("prod")
class Meter {}

@Component
class Signup {
  constructor(required: Smtp, meter: Meter, either?: Mailer) {}
}

@Configuration
class Config {
  @Bean @ConditionalOnProperty("zone", { havingValue: "eu" }) zone() {
    return "eu";
  }
  @Bean label() {
    return this.zone();
  }
  @Bean @ConditionalOnProperty("${zone}") placeholder() {
    return 1;
  }
  @Bean @ConditionalOnProperty("a", { havingValue: "x" }) @ConditionalOnProperty("a", { havingValue: "y" }) never() {
    return 2;
  }
}

await createContext(undefined, { profiles: [Date.now() ? "prod" : "dev"] });
