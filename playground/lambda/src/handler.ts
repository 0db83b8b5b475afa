import { ComponentScan, Configuration, createContext, PropertySource } from "hairspring";
import type { HttpEvent, HttpResult, LambdaContext } from "./lambda.js";
import { QuoteController } from "./quote-controller.js";

@Configuration
@ComponentScan
@PropertySource("./tariff.properties")
class Config {}

// Once for each execution environment, while Lambda initialises it.
const context = await createContext(Config);

export async function handler(event: HttpEvent, lambdaContext: LambdaContext): Promise<HttpResult> {
  // Closed before the result is returned, after which Lambda may freeze the process.
  await using scope = context.openScope("invocation", { event, lambdaContext });
  return await scope.run(() => scope.get(QuoteController).respond());
}
