import { Service } from "hairspring";
import { preferredLocale, type MessageSource } from "hairspring/i18n";

/** Messages in the language that the visitor has chosen. */
@Service
export class Texts {
  locale = preferredLocale(navigator.languages.join(), ["en", "de"]) ?? "en";

  constructor(private readonly messages: MessageSource) {}

  get(code: string, ...args: unknown[]): string {
    return this.messages.getMessage(code, args, this.locale);
  }

  switchLanguage(): void {
    this.locale = this.locale === "en" ? "de" : "en";
  }
}
