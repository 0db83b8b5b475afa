import { Bean, Component, ConditionalOnProperty, Controller, Order, PostConstruct, Scope } from "hairspring";
import { annotation, createContext, type AnnotatedMethod } from "hairspring";
import { Aspect, Before } from "hairspring/aop";

const Get = annotation<string>();
const Post = annotation<string>();
const Path = annotation<string>();
const Admin = annotation();
const Home = annotation(Get("/"));
const OnJob = annotation<{ when: (size: number) => boolean }>();

@Path("/base")
abstract class Base {
  @Get("/inherited") inherited(_user: string) {
    return "base";
  }
}
@Controller
@Admin
class Books extends Base {
  constructor(readonly router: Router) {
    super();
  }
  override inherited(user: string) {
    return `override for ${user}`;
  }
  @Get("/a") @Get("/b") twice() {
    return "twice";
  }
  @Home #home(user: string, more?: number) {
    return `home ${user} ${more}`;
  }
  @Post("/other") post() {
    return "post";
  }
}
@Controller
@Order(1)
class First {
  @Get("/first") field = <T extends string>(user: T): string => user;
}
@Controller
@ConditionalOnProperty("debug")
class Debug {
  @Get("/debug") dump() {
    return "never";
  }
}
interface Page {}
class Plain implements Page {}
class Fancy implements Page {
  @Get("/fancy") show() {
    return "fancy";
  }
}
@Component
class Pages {
  @Bean one(): Page {
    return Date.now() ? new Fancy() : new Plain();
  }
  @Bean two(): Page {
    return Date.now() ? new Plain() : new Fancy();
  }
  @Bean same(first: First) {
    return first;
  }
}
@Component
@Scope("request")
class Job {
  static count = 0;
  id = ++Job.count;
  @PostConstruct async open() {}
  @OnJob({ when: (size) => size > 1 }) async run(size: number) {
    return `job ${this.id} of ${size}`;
  }
}
@Aspect
class Audit {
  @Before("execution(* Books.post(..))") note() {
    console.log("audit");
  }
}

type Handler = (user: string) => string;
type Routes<F extends Handler> = AnnotatedMethod<typeof Get, F, { prefix: typeof Path; admin: typeof Admin }>[];
@Component
class Router {
  constructor(
    readonly gets: Routes<Handler>,
    readonly posts: readonly AnnotatedMethod<typeof Post>[],
    readonly jobs: AnnotatedMethod<typeof OnJob, (size: number) => Promise<string>>[],
  ) {}
}

const app = await createContext();
const { gets, posts, jobs } = app.get(Router);
for (const { beanName, name, annotation: path, classAnnotations: marks, invoke } of gets)
  console.log(beanName, name, (marks.prefix ?? "") + path.toLowerCase(), "admin" in marks, invoke("ann"));
console.log(posts.length, posts[0]!.invoke());
for (const size of [1, 2]) {
  const [job] = jobs;
  console.log(job!.annotation.when(size), await app.openScope("request").run(() => job!.invoke(size)));
}
