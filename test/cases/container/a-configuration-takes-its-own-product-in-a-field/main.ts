import { Configuration, Bean, Import, Autowired, PostConstruct, createContext } from "hairspring";
class Prefix {
  text = "x";
}
class Client {
  constructor(readonly text: string) {}
}
@Configuration
@Import(Prefix)
class Config {
  @Autowired prefix!: Prefix;
  @Autowired own!: Client;
  @Bean client() {
    return new Client(this.prefix.text);
  }
  @PostConstruct ready() {
    console.log(this.own === this.client(), this.own.text);
  }
}
await createContext(Config);
