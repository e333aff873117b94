import { afterAll } from "bun:test";
import { existsSync } from "node:fs";
import { ENGINE, removeScratch } from "./run.js";

if (!existsSync(ENGINE)) throw new Error("the tests run the built executable: run `bun run dist` first");
afterAll(removeScratch);
