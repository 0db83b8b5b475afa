import { NotBlank, Valid, bind, validate } from "hairspring/validation";

class Member {
  @NotBlank name!: string;
  role: "reader" | "admin" = "reader";
}

type Applicant = Omit<Member, "role">;
type WithoutRole<T> = Omit<T, "role">;
type Nullable<T> = { [K in keyof T]: T[K] | null };
type Named = { name: string };

interface Guest extends Applicant {
  host: string;
}
interface Visitor extends Named {
  days?: number;
}
interface Headers extends Record<string, string> {
  accept: string;
}
interface Corner extends Record<"x" | "y", number> {
  label: string;
}

class Request {
  @Valid picked?: Pick<Member, "name">;
  @Valid applicant?: Applicant;
  @Valid generic?: WithoutRole<Member>;
  @Valid patch?: Partial<Applicant>;
  @Valid guest?: Guest;
  visitor?: Visitor;
  joined?: Applicant & { host: string };
  present?: NonNullable<Named | null>;
  headers?: Headers;
  corner?: Corner;
  stay?: Required<Visitor>;
}

class Loose {
  whole?: Nullable<Member>;
  part?: Nullable<Member> & { host: string };
}

function show(input: object) {
  const { target, violations } = bind(Request, input);
  console.log(JSON.stringify(target), violations.map(({ path, code }) => `${path}:${code}`).join());
}

for (const key of ["picked", "applicant", "generic", "patch", "guest", "visitor", "joined", "present"]) {
  show({ [key]: { name: "", role: "admin", host: "h" } });
}
show({ applicant: 5 });
show({ stay: { name: "a" } });
show({ headers: { trace: "1" } });
show({ corner: { x: 1, label: "a", z: 3 } });
console.log(
  validate(Request, { applicant: { name: "" } })
    .map(({ path }) => path)
    .join(),
);
console.log(bind(Loose, {}).violations.length);
