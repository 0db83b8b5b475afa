import { Autowired, ImportResource, Qualifier, annotation, createContext } from "hairspring";
import type { FactoryBean, InitializingBean } from "hairspring";

const Genre = annotation<string>();
const Offline = annotation();
const Film = annotation<{ format: string; year: number }>();

export class Catalog {
  title = "";
}

@Genre("Comedy")
class Comedies extends Catalog {
  override title = "comedy";
}

export class Guide {
  @Autowired @Qualifier("main") plain!: Catalog;
  @Autowired @Genre("Action") action!: Catalog;
  @Autowired @Genre("Comedy") comedy!: Catalog;
  @Autowired @Offline offline!: Catalog;
  @Autowired @Film({ format: "DVD", year: 1999 }) dvd!: Catalog;
}

class Badge {
  constructor(readonly owner: Owner) {}
}

export class Owner {
  badge!: Badge;
}

export class BadgeFactory implements FactoryBean<Badge>, InitializingBean {
  owner!: Owner;
  #badge!: Badge;
  afterPropertiesSet() {
    this.#badge = new Badge(this.owner);
  }
  getObject() {
    return this.#badge;
  }
  isSingleton() {
    return true;
  }
}

@ImportResource("./beans.xml")
class Config {}

const context = await createContext([Config, Comedies]);
const { plain, action, comedy, offline, dvd } = context.get(Guide);
console.log([plain, action, comedy, offline, dvd].map(({ title }) => title).join());
for (const owner of context.getAll(Owner)) console.log(owner.badge.owner === owner);
