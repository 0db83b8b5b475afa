import { Configuration, Import, createContext } from "hairspring";
class Session {}
class Editor {
  constructor(readonly session: Session) {}
}
@Configuration
@Import(Session)
class Shell {}
@Configuration
@Import(Editor)
class Feature {}
const app = await createContext(Shell);
const feature = await createContext(Feature, { parent: app });
console.log(feature.get(Editor).session === app.get(Session));
