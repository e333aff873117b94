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
  readonly TIOCMGET: number;
  readonly TIOCSTI: number;
  readonly SIGTSTP: number;
  readonly SIGUSR1: number;
  readonly SIGUSR2: number;
}

export const LINUX: Platform = {
  libcNames: ["libc.so.6", "libc.musl-x86_64.so.1", "libc.musl-aarch64.so.1", "libc.so"],
  errnoFunction: "__errno_location",
  O_NONBLOCK: 0o4000,
  O_NOCTTY: 0o400,
  EAGAIN: 11,
  TIOCGWINSZ: 0x5413,
  TIOCSWINSZ: 0x5414,
  TIOCMGET: 0x5415,
  TIOCSTI: 0x5412,
  SIGTSTP: 20,
  SIGUSR1: 10,
  SIGUSR2: 12,
};

const MACOS: Platform = {
  libcNames: ["/usr/lib/libSystem.B.dylib"],
  errnoFunction: "__error",
  O_NONBLOCK: 0x4,
  O_NOCTTY: 0x20000,
  EAGAIN: 35,
  TIOCGWINSZ: 0x40087468,
  TIOCSWINSZ: 0x80087467,
  TIOCMGET: 0x4004746a,
  TIOCSTI: 0x80017472,
  SIGTSTP: 18,
  SIGUSR1: 30,
  SIGUSR2: 31,
};

/** Another system has other numbers, so its C library is left alone. What needs that library is then refused. */
const UNKNOWN: Platform = { ...LINUX, libcNames: [] };

export const PLATFORM = process.platform === "darwin" ? MACOS : process.platform === "linux" ? LINUX : UNKNOWN;

/** `fcntl`'s numbers for a lock, and where `struct flock` has the fields that one needs. */
export const RECORD_LOCK =
  process.platform === "darwin"
    ? { F_SETLK: 8, F_WRLCK: 3, bytes: 24, typeAt: 20, startAt: 0, lengthAt: 8 }
    : { F_SETLK: 6, F_WRLCK: 1, bytes: 32, typeAt: 0, startAt: 8, lengthAt: 16 };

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

export enum Signal {
  SIGHUP = 1,
  SIGINT = 2,
  SIGQUIT = 3,
  SIGPIPE = 13,
  SIGALRM = 14,
  SIGTERM = 15,
  SIGTTOU = 22,
}

export enum Fd {
  Stdin,
  Stdout,
  Stderr,
}

/** Where a terminal is looked for, in order. `/dev/tty` comes after these. */
export const STANDARD_STREAMS = [Fd.Stderr, Fd.Stdout, Fd.Stdin];
