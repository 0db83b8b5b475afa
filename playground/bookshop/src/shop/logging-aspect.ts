import { Around, Aspect, Before, type JoinPoint, type ProceedingJoinPoint } from "hairspring/aop";

const describe = ({ signature, args }: JoinPoint) => `${signature.name}(${args.join(", ")})`;

@Aspect
export class LoggingAspect {
  @Before("execution(* shop.*Repository.lower*(..))")
  logWrite(joinPoint: JoinPoint): void {
    console.log(`  [log]   ${describe(joinPoint)}`);
  }

  @Around("execution(* shop.BookService.buyBook(..))")
  async logPurchase(joinPoint: ProceedingJoinPoint): Promise<unknown> {
    console.log(`  [log] ${describe(joinPoint)}`);
    try {
      const receipt = await joinPoint.proceed();
      console.log(`  [log] ${joinPoint.signature.name} returned`);
      return receipt;
    } catch (error) {
      console.log(`  [log] ${joinPoint.signature.name} threw ${(error as Error).message}`);
      throw error;
    }
  }
}
