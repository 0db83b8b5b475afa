import { ComponentScan, Configuration } from "hairspring";
import { MessageBundles } from "hairspring/i18n";

@Configuration
@ComponentScan
@MessageBundles("./i18n/messages")
export class AppConfig {}
