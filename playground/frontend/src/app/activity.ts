import { annotation, Component } from "hairspring";
import { AfterReturning, Aspect, type JoinPoint } from "hairspring/aop";

/** Notes each call in the activity list, under the given message code. */
export const Tracked = annotation<string>();

@Component
export class Activity {
  readonly entries: { code: string; args: readonly unknown[] }[] = [];
}

@Aspect
export class TrackingAspect {
  constructor(private readonly activity: Activity) {}

  @AfterReturning("@annotation(Tracked)")
  track({ annotation: code, args }: JoinPoint<string>): void {
    this.activity.entries.push({ code, args });
  }
}
