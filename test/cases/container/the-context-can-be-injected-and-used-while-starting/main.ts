import {
  Component,
  Lazy,
  PostConstruct,
  createContext,
  type ApplicationContextAware,
  type ApplicationContext,
} from "hairspring";
@Component
class First implements ApplicationContextAware {
  context!: ApplicationContext;
  setApplicationContext(context: ApplicationContext) {
    this.context = context;
  }
  @PostConstruct init() {
    console.log(this.context.get(Second).first === this, this.context.get<Named>().name);
  }
}
interface Named {
  name: string;
}
@Component
class Second implements Named {
  name = "second";
  constructor(readonly first: First) {}
}
@Component
@Lazy
class Third {}
const app = await createContext();
const { context } = app.get(First);
app.register("extra", () => 7);
console.log(context === app, context.beanNames().join(), context.has("third"), app.get("extra"));
for (const name of ["third", "nothing"])
  try {
    console.log(context.get(name) instanceof Third);
  } catch (error: any) {
    console.log(error.code);
  }
