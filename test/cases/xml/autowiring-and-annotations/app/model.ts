import { Autowired, PostConstruct, Service, Value } from "hairspring";
export class Dao {
  constructor(readonly id: string) {}
}
export class Mailer {}
export class Unknown {
  marker = 1;
}
@Service
export class Clock {
  constructor(readonly dao: Dao) {}
}
export class ByName {
  backup?: Dao;
  nothing?: Dao;
  clock?: Clock;
  title = "kept";
  explicit?: Dao;
}
export class ByType {
  mailer?: Mailer;
  unknown?: Unknown;
  all: Dao[] = [];
  none = [new Unknown()];
  title = "kept";
  given = "";
  setStore(dao: Dao) {
    this.given = dao.id;
  }
}
export class ByConstructor {
  constructor(
    readonly title: string,
    readonly dao: Dao,
    readonly clock: Clock,
  ) {}
}
export class Mixed {
  @Autowired dao!: Dao;
  @Autowired clock!: Clock;
  @Value("${unset}") title!: string;
  @PostConstruct ready() {
    console.log(this.dao.id, this.clock.dao.id, this.title);
  }
}
