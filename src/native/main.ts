// The native front, which scripts/native/build.ts compiles to machine code. It answers an ordinary call from the
// database, and hands any other to the script front before it has written a byte.
import { Call } from "./call";
import { CommandLine } from "./command-line";
import { commandWords, finish, handOver } from "./host";

try {
  const call = new Call(new CommandLine(commandWords()));
  const status = call.run();
  finish(call.out, status);
} catch {
  handOver();
}
