import { ConfigurationProperties, createContext } from "hairspring";
class Login {
  user!: string;
}
@ConfigurationProperties("app")
class Settings {
  login = new Login();
  tls?: { cert: string; keyFile: string };
}
const start = (properties: Record<string, string>) =>
  createContext(Settings, { properties }).then(
    (context) => console.log(JSON.stringify(context.get(Settings))),
    (error) => console.log(error.code, error.message.match(/app\.[\w.-]+/g)),
  );
await start({});
await start({ "app.login.user": "ada" });
await start({ "app.login.user": "ada", "app.tls.cert": "c" });
