// The bytes of `init` and `reset`, in the order that terminfo(5) lays down.

import type { Session } from "../session/session";
import type { Bytes } from "../terminfo/bytes";
import { printable } from "../terminfo/escape";
import { parse } from "../terminfo/program";
import { cString, rareLibc } from "../tty/libc";
import { Errno } from "../tty/platform";
import { readFile, SystemError } from "../tty/system";

export type Setup = "init" | "reset";

const HARDWARE_TAB_WIDTH = 8;
const MAX_FILE_BYTES = 1 << 20;
/** A window cannot be wider, though `COLUMNS` can claim to be. */
const MAX_COLUMNS = 0xffff;

class SetupWriter {
  private readonly session: Session;
  private readonly setup: Setup;
  private readonly columns: number;

  constructor(session: Session, setup: Setup, columns: number) {
    this.session = session;
    this.setup = setup;
    this.columns = Math.min(columns, MAX_COLUMNS);
  }

  writeAll(): void {
    this.runProgram();
    this.send(this.choose("is1", "rs1"));
    this.send(this.choose("is2", "rs2"));
    this.setMargins();
    this.setTabStops();
    this.copyFile(this.choose("if", "rf"));
    this.send(this.choose("is3", "rs3"));
  }

  private choose(forInit: string, forReset: string): string {
    return this.setup === "reset" && this.has(forReset) ? forReset : forInit;
  }

  private has(...names: string[]): boolean {
    return names.every((name) => this.session.entry.has(name));
  }

  private send(name: string, ...parameters: number[]): void {
    const { entry, evaluator, out } = this.session;
    const value = entry.string(name) ?? "";
    this.session.write(parameters.length > 0 ? evaluator.expand(parse(value), parameters) : value, {
      all: true,
      affectedLines: 0,
    });
    out.flushIfFull();
  }

  private sendOr(name: string, instead: Bytes, ...parameters: number[]): void {
    if (this.has(name)) this.send(name, ...parameters);
    else this.session.out.append(instead);
  }

  private runProgram(): void {
    const program = this.session.entry.string("iprog");
    if (program === undefined) return;
    this.session.out.flush();
    rareLibc().system(cString(program));
  }

  private setMargins(): void {
    const last = this.columns - 1;
    if (this.has("mgc")) this.send("mgc");
    else if (this.has("smglr")) this.send("smglr", 0, last);
    else if (this.has("smglp", "smgrp")) {
      this.send("smglp", 0);
      this.send("smgrp", last);
    } else if (this.has("smgl", "smgr")) {
      this.sendOr("cr", "\r");
      this.send("smgl");
      this.sendOr("cuf", " ".repeat(last), last);
      this.send("smgr");
      this.sendOr("cr", "\r");
    }
  }

  private setTabStops(): void {
    const width = this.session.entry.number("it") ?? HARDWARE_TAB_WIDTH;
    if (width === HARDWARE_TAB_WIDTH || !this.has("hts", "tbc")) return;
    this.sendOr("cr", "\r");
    this.send("tbc");
    if (width <= 1) return;
    for (let column = width; column < this.columns; column += width) {
      this.session.out.append(" ".repeat(width));
      this.send("hts");
    }
    this.sendOr("cr", "\r");
  }

  private copyFile(name: string): void {
    const path = this.session.entry.string(name);
    if (path === undefined) return;
    const content = readFile(path, MAX_FILE_BYTES + 1);
    if (typeof content === "string" && content.length <= MAX_FILE_BYTES) this.session.out.append(content);
    else if (this.session.settings.quiet) return;
    else if (typeof content === "number") throw new SystemError(printable(path), content);
    else throw new SystemError(printable(path), Errno.EFBIG, "larger than the limit of 1 MiB");
  }
}

export function writeSetupStrings(session: Session, setup: Setup, columns: number): void {
  new SetupWriter(session, setup, columns).writeAll();
}
