import { faultOfName, type Files } from "../program.js";

/** Asks for the name of a new file, or for a new name. `done` gets no name if the file is to be deleted. */
export function askForName(old: string | undefined, files: Files, done: (name: string | undefined) => void): void {
  const dialog = document.querySelector("dialog")!;
  const form = dialog.querySelector("form")!;
  const control = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;
  const input = control("file");
  const finish = (name: string | undefined): void => {
    dialog.close();
    done(name);
  };

  input.value = old ?? "";
  input.setCustomValidity("");
  input.oninput = () => {
    const isTaken = input.value !== old && files.has(input.value);
    input.setCustomValidity(isTaken ? "There is a file of that name." : (faultOfName(input.value) ?? ""));
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    finish(input.value);
  };
  control("cancel").onclick = () => dialog.close();
  control("delete").onclick = () => finish(undefined);
  control("delete").hidden = !old;
  dialog.showModal();
}
