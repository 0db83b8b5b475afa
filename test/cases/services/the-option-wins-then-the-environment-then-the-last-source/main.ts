import { Configuration, PropertySource, Value, createContextSync } from "hairspring";
@Configuration
@PropertySource("./first.properties")
@PropertySource("classpath:config/second.json")
@PropertySource("third.yaml")
@PropertySource("./fourth.env")
@PropertySource("classpath:app-${stage:dev}.properties")
@PropertySource("./none.properties", { optional: true })
@PropertySource("file:./none.properties", { optional: true })
class Config {
  @Value("${p.option} ${p.env} ${p.as-written} ${p.unset}") outer!: string;
  @Value("${p.first} ${p.json} ${p.yaml} ${p.dot-env} ${p.staged}") files!: string;
  @Value("${p.list}") list!: string[];
  @Value("${p.ports}") ports!: number[];
  @Value("${p.ports[1]}") port!: number;
}
const config = createContextSync(Config, { properties: { "p.option": "option", "p.unset": undefined } }).get(Config);
console.log(config.outer);
console.log(config.files);
console.log(JSON.stringify([config.list, config.ports, config.port]));
