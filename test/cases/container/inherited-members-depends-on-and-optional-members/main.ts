import { DependsOn, Lazy, Autowired, ByName, PostConstruct, PreDestroy, createContextSync } from "hairspring";
class Tool {
  id = "tool";
}
interface Absent {
  x: 1;
}
abstract class Base<T> {
  constructor(readonly first: T) {}
  @Autowired #tool!: T;
  @PostConstruct #base() {
    console.log("base", this.#tool === this.first);
  }
  @PreDestroy stopBase() {
    console.log("stop base");
  }
}
@DependsOn("schema")
class Leaf extends Base<Tool> {
  @Autowired({ required: false }) absent!: Absent;
  @Autowired kept: Absent = { x: 1 };
  @Autowired({ required: false }) never(_tool: Tool, _absent: Absent) {
    console.log("never");
  }
  @ByName("tool") set other(tool: Tool) {
    console.log("set", tool.id);
  }
  @PostConstruct leaf() {
    console.log("leaf", this.absent, this.kept.x);
  }
  @PreDestroy stopLeaf() {
    console.log("stop leaf");
  }
}
@Lazy
class Schema {
  constructor() {
    console.log("schema");
  }
  @PreDestroy stop() {
    console.log("stop schema");
  }
}
await createContextSync([Leaf, Tool, Schema]).close();
