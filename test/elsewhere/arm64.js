// The arm64 engine under qemu, held to this machine's. scripts/check-elsewhere builds it, and runs this.
import { expect, test } from "bun:test";
import { Pty } from "../support/pty.js";
import { ENGINE, ROOT, run, success } from "../support/run.js";

const ARM64 = ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu", `${ROOT}/.tools/arm64/tput`];

test("the size, and a capability", () => {
  using pty = new Pty("rows 31 cols 99");
  expect(run([...ARM64, "lines", "cols", "setaf", "200"], { stdin: pty.fd })).toEqual(
    success("31\n99\n\x1b[38;5;200m"),
  );
});

test.each(["init", "reset"])("%s leaves the same bytes and modes", (command) => {
  const [theirs, ours] = [ARM64, [ENGINE]].map((program) => {
    using pty = new Pty("raw -echo inlcr intr undef rows 0 cols 0");
    return { ...run([...program, command], { stdin: pty.fd }), ...pty.state(), cooked: pty.cooked };
  });
  expect([theirs, theirs.cooked]).toEqual([ours, command === "reset"]);
});

test("a query gets its answer, and the modes are put back", async () => {
  using pty = new Pty();
  const before = pty.state();
  let hasAnswered = false;
  const result = await pty.run([...ARM64, "--timeout", "30", "cursor"], { stdin: pty.fd }, (shown) => {
    if (shown.includes("\x1b[6n") && !hasAnswered) pty.type("\x1b[5;7R");
    hasAnswered = shown.includes("\x1b[6n");
  });
  expect([result, pty.state()]).toMatchObject([success("4 6\n"), before]);
});
