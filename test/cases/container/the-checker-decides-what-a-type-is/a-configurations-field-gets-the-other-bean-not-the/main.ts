// A configuration's field gets the other bean, not the one that the configuration wraps it in.
import { Autowired, Bean, Component, Configuration, Primary, createContext } from "hairspring";
interface Mailer {
  route(): string;
}
@Component
class Smtp implements Mailer {
  route() {
    return "smtp";
  }
}
class Retrying implements Mailer {
  constructor(private inner: Mailer) {}
  route() {
    return `retry > ${this.inner?.route()}`;
  }
}
@Configuration
class Mail {
  @Autowired plain!: Mailer;
  @Bean @Primary retrying(): Mailer {
    return new Retrying(this.plain);
  }
}
console.log((await createContext()).get<Mailer>().route());
