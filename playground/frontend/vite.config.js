import hairspring from "hairspring/vite";
import { defineConfig } from "vite";

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
  "require-trusted-types-for 'script'",
];

export default defineConfig({
  plugins: [hairspring()],
  // Not for the development server, whose own client needs inline styles and a socket.
  preview: { headers: { "Content-Security-Policy": policy.join("; ") } },
});
