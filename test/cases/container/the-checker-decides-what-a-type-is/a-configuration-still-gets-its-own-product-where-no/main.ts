// A configuration still gets its own product where no other fits, and through a provider.
import { Autowired, Bean, Component, Configuration, Primary, createContext, type Provider } from "hairspring";
interface Mailer {
  name: string;
}
class Clock {
  now = 1;
}
@Component
class Smtp implements Mailer {
  name = "smtp";
}
@Configuration
class Mail {
  @Autowired own!: Clock;
  @Autowired later!: Provider<Mailer>;
  @Bean clock() {
    return new Clock();
  }
  @Bean @Primary retrying(): Mailer {
    return { name: "retrying" };
  }
}
const mail = (await createContext()).get(Mail);
console.log(mail.own.now, mail.later().name);
