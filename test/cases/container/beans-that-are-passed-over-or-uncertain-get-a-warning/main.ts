await import("./a-list-that-a-factory-method-makes-and-that/main.js");
await import("./handlers-that-fit-a-list-and-are-left-out/main.js");
await import("./beans-that-are-evidently-meant-and-left-out/main.js");
export {};
