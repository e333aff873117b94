import { afterAll } from "bun:test";
import { existsSync } from "node:fs";
import { removeScratch, TPUT } from "./run.js";

if (!existsSync(TPUT)) throw new Error("the tests run the built executable: run `bun run build` first");
afterAll(removeScratch);
