import { Order, Service, annotation, createContext, type AnnotatedMethod } from "hairspring";

const Guarded = annotation<{ allow: (files: Files) => boolean }>();

@Service
@Order((() => 1) as never)
class Files {
  #open = true;
  constructor(readonly guarded: AnnotatedMethod<typeof Guarded>[]) {}
  @Guarded({ allow: (files) => files.#open }) wipe() {}
}

await createContext();
