import { existsSync, readdirSync, readFileSync } from "node:fs";
import { Entry } from "../../src/terminfo/entry";
import { findByName } from "../../src/terminfo/names";
import { folder, run } from "./run.js";

export const DATABASE = ["/lib/terminfo", "/usr/share/terminfo"].filter(existsSync);

/** The path of every entry in the system's database, by name. */
export const INSTALLED = new Map(
  DATABASE.flatMap((directory) => readdirSync(directory, { recursive: true, withFileTypes: true }))
    .filter((file) => file.isFile())
    .map(({ name, parentPath }) => [name, `${parentPath}/${name}`])
    .sort(),
);

export const entryBytes = (name) => readFileSync(INSTALLED.get(name), "latin1");
export const installedEntry = (name) => new Entry(entryBytes(name));

/** Compiles capabilities with tic, and returns the environment that selects them. */
export function compiled(capabilities, name = "mine") {
  const directory = folder();
  const { status, err } = run(["tic", "-x", "-o", directory, "-"], {
    input: `${name}|a test entry,\n\t${capabilities}\n`,
  });
  if (status !== 0) throw new Error(err);
  return { TERM: name, TERMINFO: directory };
}

const integers = (values, size) =>
  values
    .map((value) => String.fromCharCode(...[0, 8, 16, 24].slice(0, size).map((shift) => (value >> shift) & 255)))
    .join("");
const padded = (bytes) => (bytes.length % 2 ? `${bytes}\0` : bytes);

function stringTable(strings) {
  let table = "";
  const offsets = strings.map((string) => {
    if (typeof string !== "string") return string ?? -1;
    table += `${string}\0`;
    return table.length - string.length - 1;
  });
  return { offsets, table };
}

function sortByType(capabilities, placeOf) {
  const lists = { boolean: [], number: [], string: [] };
  for (const [name, value] of capabilities) lists[typeof value][placeOf(name, lists[typeof value])] = value;
  return {
    flags: Array.from(lists.boolean, Number),
    numbers: Array.from(lists.number, (n) => n ?? -1),
    strings: Array.from(lists.string),
  };
}

/** A compiled entry with exactly these values. tic would refuse or rewrite malformed strings. */
export function encode(capabilities, numberBytes = 4) {
  const all = Object.entries(capabilities);
  const extra = all.filter(([name]) => !findByName(name));
  const standard = sortByType(
    all.filter(([name]) => findByName(name)),
    (name) => findByName(name).index,
  );
  const extended = sortByType(extra, (_, list) => list.length);
  const extendedNames = ["boolean", "number", "string"].flatMap((type) =>
    extra.filter(([, value]) => typeof value === type).map(([name]) => name),
  );
  const [values, extendedValues, names] = [standard.strings, extended.strings, extendedNames].map(stringTable);
  const title = "mine|a test entry\0";
  const counts = ({ flags, numbers, strings }) => [flags.length, numbers.length, strings.length];
  const body = (start, { flags, numbers }) => padded(start + integers(flags, 1)) + integers(numbers, numberBytes);
  const header = integers(
    [numberBytes === 4 ? 0o1036 : 0o432, title.length, ...counts(standard), values.table.length],
    2,
  );
  const first = body(header + title, standard) + integers(values.offsets, 2) + values.table;
  if (extra.length === 0) return first;
  const [offsets, table] = [[...extendedValues.offsets, ...names.offsets], extendedValues.table + names.table];
  return (
    body(padded(first) + integers([...counts(extended), offsets.length, table.length], 2), extended) +
    integers(offsets, 2) +
    table
  );
}

/** The environment that selects an entry with these bytes. */
export const holding = (bytes) => ({ TERM: "mine", TERMINFO: folder({ "m/mine": bytes }) });

/** A command line that runs `argv` where the database's directories are empty. */
export function withoutDatabase(argv) {
  const hide = ["/etc/terminfo", ...DATABASE].map((directory) => `mount -t tmpfs none ${directory}`).join(" && ");
  return ["unshare", "--map-root-user", "--mount", "sh", "-c", `${hide} && exec "$@"`, "sh", ...argv];
}
