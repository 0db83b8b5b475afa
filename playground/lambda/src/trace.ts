import { Component, PreDestroy, Scope, type Provider } from "hairspring";
import { AfterReturning, Aspect, type JoinPoint } from "hairspring/aop";
import type { LambdaContext } from "./lambda.js";

/** Collects what one invocation did, and logs it as one line at the end. */
@Component
@Scope("invocation")
export class Trace {
  readonly steps: string[] = [];

  constructor(private readonly lambdaContext: LambdaContext) {}

  @PreDestroy
  flush(): void {
    console.log(JSON.stringify({ requestId: this.lambdaContext.awsRequestId, steps: this.steps }));
  }
}

@Aspect
export class TracingAspect {
  constructor(private readonly trace: Provider<Trace>) {}

  @AfterReturning("execution(* ShippingService.quote(..))")
  record({ signature }: JoinPoint, result: unknown): void {
    this.trace().steps.push(`${signature.name} = ${result}`);
  }
}
