import { Bean, Profile, DependsOn, PreDestroy, createContext } from "hairspring";
interface Link {
  open: boolean;
}
class Clock {}
class Socket implements Link {
  open = true;
  @PreDestroy stop() {}
}
@Profile("prod")
class Live {}
@DependsOn("nothing")
class Use {
  constructor(
    readonly later: Promise<Clock>,
    readonly make: () => Clock,
  ) {}
  @Bean link(): Link {
    return [new Socket() as Link].at(0)!;
  }
}
export const start = (clock?: Clock) => createContext([Clock, Live, Use], { profiles: ["prdo"], beans: { clock } });
