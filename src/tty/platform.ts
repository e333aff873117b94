// What the C library is called and the constants that every call needs, for each system.
// x64 and arm64 agree on all of them, and so do glibc and musl. termios.ts has the rest.

export interface Platform {
  /** Tried in order. */
  readonly libcNames: readonly string[];
  /** The function that returns the address of `errno`. */
  readonly errnoFunction: string;
  readonly O_NONBLOCK: number;
  readonly O_NOCTTY: number;
  readonly EAGAIN: number;
  readonly TIOCGWINSZ: number;
  readonly TIOCSWINSZ: number;
}

export const LINUX: Platform = {
  libcNames: ["libc.so.6", "libc.musl-x86_64.so.1", "libc.musl-aarch64.so.1", "libc.so"],
  errnoFunction: "__errno_location",
  O_NONBLOCK: 0o4000,
  O_NOCTTY: 0o400,
  EAGAIN: 11,
  TIOCGWINSZ: 0x5413,
  TIOCSWINSZ: 0x5414,
};

const MACOS: Platform = {
  libcNames: ["/usr/lib/libSystem.B.dylib"],
  errnoFunction: "__error",
  O_NONBLOCK: 0x4,
  O_NOCTTY: 0x20000,
  EAGAIN: 35,
  TIOCGWINSZ: 0x40087468,
  TIOCSWINSZ: 0x80087467,
};

export const PLATFORM = process.platform === "darwin" ? MACOS : LINUX;

/** The same on every supported system. */
export enum Errno {
  ENOENT = 2,
  EINTR = 4,
  ENXIO = 6,
  EBADF = 9,
  ENOTDIR = 20,
  EFBIG = 27,
  EPIPE = 32,
}

export enum Fd {
  Stdin,
  Stdout,
  Stderr,
}
