import { Import, Profile, createContextSync } from "hairspring";
interface Mail {
  id: string;
}
@Profile("prod")
class Smtp implements Mail {
  id = "smtp";
}
@Profile("dev")
class Outbox implements Mail {
  id = "outbox";
}
@Import(Smtp, Outbox)
class Shell {}
class Form {
  constructor(mail: Mail) {
    console.log(mail.id);
  }
}
for (const stage of ["prod", "dev"] as const) {
  const parent = createContextSync(Shell, { profiles: [stage] });
  createContextSync(Form, { parent });
}
