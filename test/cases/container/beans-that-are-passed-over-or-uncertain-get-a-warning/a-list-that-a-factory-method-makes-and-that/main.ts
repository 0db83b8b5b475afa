// A list that a factory method makes, and that loses to the gathered one, gets a warning.
import { Bean, Configuration, Service, createContext } from "hairspring";
interface Source {
  id: string;
}
@Service
class Free implements Source {
  id = "free";
}
@Service
class Paid implements Source {
  id = "paid";
}
@Service
class Retired implements Source {
  id = "retired";
}
@Configuration
class Config {
  @Bean sources(free: Free, paid: Paid): Source[] {
    return [paid, free];
  }
}
@Service
class Quotes {
  constructor(sources: Source[]) {
    console.log(sources.map((s) => s.id).join());
  }
}
await createContext();
