import { ComponentScan, createContext, type ApplicationContext } from "hairspring";
class A {}
const stage = process.env["STAGE"] ?? "dev";
const anyBeans: Record<string, unknown> = {};
await createContext(A, { profiles: [stage] });
await createContext(A, { beans: anyBeans });
await createContext(Math.random() > 0.5 ? A : []);
export const child = (parent: ApplicationContext) => createContext(A, { parent });
@ComponentScan("./nowhere")
class Config {}
await createContext(Config);
