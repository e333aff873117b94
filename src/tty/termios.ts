// `struct termios` and its constants, for each system. x64 and arm64 agree, and so do glibc and musl.
// A flag that a system lacks is 0, so setting or clearing it does nothing.

const LINUX_FLAGS = {
  IGNBRK: 0o1,
  BRKINT: 0o2,
  IGNPAR: 0o4,
  PARMRK: 0o10,
  INPCK: 0o20,
  ISTRIP: 0o40,
  INLCR: 0o100,
  IGNCR: 0o200,
  ICRNL: 0o400,
  IUCLC: 0o1000,
  IXON: 0o2000,
  IXANY: 0o4000,
  IXOFF: 0o10000,
  IMAXBEL: 0o20000,

  OPOST: 0o1,
  OLCUC: 0o2,
  ONLCR: 0o4,
  OCRNL: 0o10,
  ONOCR: 0o20,
  ONLRET: 0o40,
  OFILL: 0o100,
  OFDEL: 0o200,
  NLDLY: 0o400,
  CRDLY: 0o3000,
  TABDLY: 0o14000,
  TAB3: 0o14000,
  BSDLY: 0o20000,
  VTDLY: 0o40000,
  FFDLY: 0o100000,
  OXTABS: 0,

  CBAUD: 0o10017,
  CSIZE: 0o60,
  CS8: 0o60,
  CSTOPB: 0o100,
  CREAD: 0o200,
  PARENB: 0o400,
  PARODD: 0o1000,
  CLOCAL: 0o4000,

  ISIG: 0o1,
  ICANON: 0o2,
  XCASE: 0o4,
  ECHO: 0o10,
  ECHOE: 0o20,
  ECHOK: 0o40,
  ECHONL: 0o100,
  NOFLSH: 0o200,
  TOSTOP: 0o400,
  ECHOCTL: 0o1000,
  ECHOPRT: 0o2000,
  ECHOKE: 0o4000,
  FLUSHO: 0o10000,
  IEXTEN: 0o100000,
  EXTPROC: 0o200000,
};

export type Flag = keyof typeof LINUX_FLAGS;

/** The value that `reset` gives each special character that is unset. macOS's `dsusp` is left as it is. */
export const DEFAULT_CHARACTERS = {
  VINTR: 0x03,
  VQUIT: 0x1c,
  VERASE: 0x7f,
  VKILL: 0x15,
  VEOF: 0x04,
  VSTART: 0x11,
  VSTOP: 0x13,
  VSUSP: 0x1a,
  VREPRINT: 0x12,
  VDISCARD: 0x0f,
  VWERASE: 0x17,
  VLNEXT: 0x16,
};

type SpecialCharacter = keyof typeof DEFAULT_CHARACTERS;

export interface Termios {
  readonly bytes: number;
  /** The size of each of the four flag words that the struct starts with. */
  readonly flagBytes: number;
  readonly charactersAt: number;
  readonly characterCount: number;
  /** Where the output speed is kept in baud. Without it, the speed is a code in the control flags. */
  readonly speedAt: number | undefined;
  /** `_POSIX_VDISABLE` */
  readonly disabled: number;
  readonly flags: Readonly<Record<Flag, number>>;
  readonly indexes: Readonly<Record<SpecialCharacter | "VMIN" | "VTIME", number>>;
}

export const LINUX_TERMIOS: Termios = {
  bytes: 60,
  flagBytes: 4,
  charactersAt: 17,
  characterCount: 32,
  speedAt: undefined,
  disabled: 0,
  flags: LINUX_FLAGS,
  indexes: {
    VINTR: 0,
    VQUIT: 1,
    VERASE: 2,
    VKILL: 3,
    VEOF: 4,
    VTIME: 5,
    VMIN: 6,
    VSTART: 8,
    VSTOP: 9,
    VSUSP: 10,
    VREPRINT: 12,
    VDISCARD: 13,
    VWERASE: 14,
    VLNEXT: 15,
  },
};

/** Linux's speeds by code, from 0; the codes of the fast ones start at 0o10001. */
export const LINUX_SPEEDS = {
  slow: [0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400],
  fast: [57600, 115200, 230400, 460800, 500000, 576000, 921600, 1e6, 1152000, 1.5e6, 2e6, 2.5e6, 3e6, 3.5e6, 4e6],
  firstFastCode: 0o10001,
};

export const MACOS_TERMIOS: Termios = {
  bytes: 72,
  flagBytes: 8,
  charactersAt: 32,
  characterCount: 20,
  speedAt: 64,
  disabled: 0xff,
  flags: {
    IGNBRK: 0x1,
    BRKINT: 0x2,
    IGNPAR: 0x4,
    PARMRK: 0x8,
    INPCK: 0x10,
    ISTRIP: 0x20,
    INLCR: 0x40,
    IGNCR: 0x80,
    ICRNL: 0x100,
    IUCLC: 0,
    IXON: 0x200,
    IXANY: 0x800,
    IXOFF: 0x400,
    IMAXBEL: 0x2000,

    OPOST: 0x1,
    OLCUC: 0,
    ONLCR: 0x2,
    OCRNL: 0x10,
    ONOCR: 0x20,
    ONLRET: 0x40,
    OFILL: 0x80,
    OFDEL: 0x20000,
    NLDLY: 0x300,
    CRDLY: 0x3000,
    TABDLY: 0xc04,
    TAB3: 0x4,
    BSDLY: 0x8000,
    VTDLY: 0x10000,
    FFDLY: 0x4000,
    OXTABS: 0x4,

    CBAUD: 0,
    CSIZE: 0x300,
    CS8: 0x300,
    CSTOPB: 0x400,
    CREAD: 0x800,
    PARENB: 0x1000,
    PARODD: 0x2000,
    CLOCAL: 0x8000,

    ISIG: 0x80,
    ICANON: 0x100,
    XCASE: 0,
    ECHO: 0x8,
    ECHOE: 0x2,
    ECHOK: 0x4,
    ECHONL: 0x10,
    NOFLSH: 0x80000000,
    TOSTOP: 0x400000,
    ECHOCTL: 0x40,
    ECHOPRT: 0x20,
    ECHOKE: 0x1,
    FLUSHO: 0x800000,
    IEXTEN: 0x400,
    EXTPROC: 0x800,
  },
  indexes: {
    VEOF: 0,
    VERASE: 3,
    VWERASE: 4,
    VKILL: 5,
    VREPRINT: 6,
    VINTR: 8,
    VQUIT: 9,
    VSUSP: 10,
    VSTART: 12,
    VSTOP: 13,
    VLNEXT: 14,
    VDISCARD: 15,
    VMIN: 16,
    VTIME: 17,
  },
};

export const TERMIOS = process.platform === "darwin" ? MACOS_TERMIOS : LINUX_TERMIOS;
