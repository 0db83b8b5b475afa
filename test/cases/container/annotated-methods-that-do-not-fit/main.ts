import { Component, annotation, createContext, type AnnotatedMethod, type Provider } from "hairspring";

const Get = annotation<string>();

@Component
class Books {
  @Get("/a") narrower(user: "ann") {
    return "";
  }
  @Get("/b") more(user: string, page: number) {
    return "";
  }
  @Get("/c") async later() {
    return "";
  }
  @Get("/d") static shared() {
    return "";
  }
}

@Component
class Router {
  constructor(
    routes: AnnotatedMethod<typeof Get, (user: string) => string>[],
    provided: Provider<AnnotatedMethod<typeof Get>[]>,
    unnamed: AnnotatedMethod<string>[],
    ofClass: AnnotatedMethod<typeof Get, () => string, typeof Get>[],
  ) {}
}

await createContext();
