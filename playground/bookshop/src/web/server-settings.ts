import { ConfigurationProperties } from "hairspring";

@ConfigurationProperties("server")
export class ServerSettings {
  host!: string;
  port!: number;
  graceSeconds!: number;
  maxBodyBytes!: number;
}
