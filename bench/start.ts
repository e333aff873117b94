import { heading, medians, NCURSES, ROOT, row, SCRATCH, TPUT } from "./measure";

const ROUNDS = 401;

export async function benchStart(): Promise<void> {
  await Bun.write(`${SCRATCH}/empty.ts`, "");
  await Bun.$`${process.execPath} build --compile --bytecode empty.ts --outfile empty`.cwd(SCRATCH).quiet();
  const ms = medians(ROUNDS, {
    empty: { argv: [`${SCRATCH}/empty`] },
    setaf: { argv: [TPUT, "setaf", "1"] },
    cols: { argv: [TPUT, "cols"] },
    general: { argv: [TPUT, "-Txterm-256color", "setaf", "1"] },
    generalScript: { argv: [`${ROOT}/bin/tput`, "-Txterm-256color", "setaf", "1"] },
    emptyScript: { argv: [process.execPath, `${SCRATCH}/empty.ts`] },
    script: { argv: [`${ROOT}/bin/tput`, "setaf", "1"] },
    ncurses: { argv: [NCURSES, "setaf", "1"] },
  });
  const compare = (label: string, time: number, base: number): void =>
    row(label, time / base, `${time.toFixed(2)} ms against ${base.toFixed(2)} ms`);
  heading("One process: its time, as a multiple of the other's");
  compare("tput setaf 1 / empty Bun executable", ms.setaf, ms.empty);
  compare("tput cols / empty Bun executable", ms.cols, ms.empty);
  compare("the package's script / empty Bun script", ms.script, ms.emptyScript);
  compare("with -T, no shortcut / empty executable", ms.general, ms.empty);
  compare("the script with -T / empty script", ms.generalScript, ms.emptyScript);
  compare("tput setaf 1 / ncurses", ms.setaf, ms.ncurses);
}
