import { Size, bind } from "hairspring/validation";

class Upload {
  @Size({ max: 2 }) data!: Buffer;
}

for (const data of [Buffer.from("a"), Buffer.from("abc"), 3]) {
  console.log(bind(Upload, { data }).violations.map(({ code }) => code));
}
