import { Autowired, Bean, Component, Configuration, Import, Value, createContext } from "hairspring";
class Client {
  constructor(readonly text: string) {}
}
@Component
class Monitor {
  name = "monitor";
  @Autowired client!: Client;
}
@Configuration
@Import(Monitor)
class Remote {
  @Autowired own!: Client;
  @Autowired monitor!: Monitor;
  @Value("${remote.url:local}") url!: string;
  port = 0;
  seen = "";
  @Value("${remote.port:80}") setPort(port: number) {
    this.port = port;
  }
  @Value("${remote.mark:!}") setMark(mark: string) {
    this.seen = this.own.text + mark;
  }
  @Bean client() {
    return new Client(`${this.url}:${this.port} ${this.monitor.name}`);
  }
}
console.log((await createContext(Remote)).get(Remote).seen);
