import { Bean, Configuration, annotation, createContext } from "hairspring";
import { Aspect, Before, type JoinPoint } from "hairspring/aop";

const Secured = annotation();

interface Admin {
  wipe(): void;
}
class RealAdmin implements Admin {
  @Secured wipe() {}
}
class Vault {
  @Secured open() {}
}
class SteelVault extends Vault {}

@Aspect
export class Guard {
  @Before("@annotation(Secured)") check({ signature }: JoinPoint) {
    console.log("checked", signature.name);
  }
}
@Configuration
export class Config {
  @Bean admin(): Admin {
    return new RealAdmin();
  }
  @Bean vault(): Vault {
    return new SteelVault();
  }
}

const context = await createContext();
context.get<Admin>().wipe();
context.get(Vault).open();
