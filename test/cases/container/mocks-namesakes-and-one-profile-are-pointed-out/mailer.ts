export interface Mailer {
  name: string;
}
