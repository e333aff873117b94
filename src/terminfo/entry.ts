import type { Bytes } from "./bytes";
import { type Decoded, decode, type Section } from "./decode";
import { type CapabilityType, findByAlias, findByName, type Standard, standardCapabilities } from "./names";

interface Typed<Type extends CapabilityType, Value> {
  readonly type: Type;
  /** The terminfo name, whichever name found it. */
  readonly name: Bytes;
  readonly extended: boolean;
  /** Undefined when absent or cancelled. */
  readonly value: Value | undefined;
}

export type StringCapability = Typed<"string", Bytes>;
export type Capability = Typed<"boolean", true> | Typed<"number", number> | StringCapability;

export function isControlSequence(bytes: Bytes): boolean {
  return bytes.startsWith("\x1b[") || bytes.startsWith("\x9b");
}

/** The branches are alike because the native front's compiler reads a value only once it knows the type. */
export function isPresent(capability: Capability | undefined): boolean {
  if (!capability) return false;
  if (capability.type === "boolean") return capability.value !== undefined;
  if (capability.type === "number") return capability.value !== undefined;
  return capability.value !== undefined;
}

/** One terminal's description. */
export class Entry {
  private readonly data: Bytes;
  private readonly decoded: Decoded;
  /** Separated by `|`. */
  private allNames: Bytes;
  /** What `with` has added. */
  private additions: readonly Capability[] = [];
  /** Filled on first use, since most calls need only the standard capabilities. */
  private readonly extendedByName = new Map<Bytes, Capability>();

  constructor(data: Bytes) {
    this.data = data;
    this.decoded = decode(data);
    this.allNames = this.decoded.names;
  }

  /** A copy under other names, which has each of the additions unless it has a value for that already. */
  with(names: Bytes, additions: readonly Capability[]): Entry {
    const copy = new Entry(this.data);
    copy.allNames = names;
    copy.additions = [...this.additions, ...additions];
    return copy;
  }

  /** A terminal with no capabilities: a header that counts nothing. */
  static empty(): Entry {
    return new Entry("\x1a\x01".padEnd(12, "\0"));
  }

  get names(): Bytes[] {
    return this.allNames.split("|");
  }

  get longName(): Bytes {
    return this.allNames.slice(this.allNames.lastIndexOf("|") + 1);
  }

  /** Whether it speaks the ANSI language, going by how it moves the cursor. */
  get isAnsi(): boolean {
    return isControlSequence(this.string("cup") ?? "");
  }

  /** Whether it is a type such as `dialup`. Like ncurses, doubts that of one that can clear and move the cursor. */
  get isGeneric(): boolean {
    if (!this.has("gn")) return false;
    return !(this.has("clear") && (this.has("cup") || (this.has("cud1") && this.has("home"))));
  }

  /** Looks a word up as a terminfo name, an extended name, a termcap code and a long name, in that order. */
  find(word: Bytes): Capability | undefined {
    const named = findByName(word);
    if (named) return this.standard(named);
    const extended = this.findExtended(word);
    if (extended) return extended;
    const aliased = findByAlias(word);
    return aliased && this.standard(aliased);
  }

  /** Every standard capability, present or not, then the extended ones that the entry names. */
  capabilities(): Capability[] {
    const standard = standardCapabilities().map((each) => this.standard(each));
    const taken = new Set(standard.map((capability) => capability.name));
    return [...standard, ...[...this.extended().values()].filter((capability) => !taken.has(capability.name))];
  }

  has(name: Bytes): boolean {
    return isPresent(this.find(name));
  }

  /** Quicker than `has`, for a name that is not in the standard. */
  hasExtension(name: Bytes): boolean {
    return isPresent(this.findExtended(name));
  }

  number(name: Bytes): number | undefined {
    const found = this.find(name);
    return found && found.type === "number" ? found.value : undefined;
  }

  string(name: Bytes): Bytes | undefined {
    const found = this.find(name);
    return found && found.type === "string" ? found.value : undefined;
  }

  private standard({ type, index, name }: Standard): Capability {
    const own = this.read(this.decoded.standard, type, index, name);
    return isPresent(own) ? own : (this.additions.find((added) => added.name === name) ?? own);
  }

  private read(section: Section, type: CapabilityType, index: number, name: Bytes): Capability {
    const extended = section === this.decoded.extended;
    if (type === "boolean") return { type, name, extended, value: section.flag(index) || undefined };
    if (type === "number") return { type, name, extended, value: section.number(index) };
    return { type, name, extended, value: section.string(index) };
  }

  private findExtended(name: Bytes): Capability | undefined {
    if (this.decoded.extended?.mayName(name)) return this.extended().get(name);
    return this.additions.find((added) => added.extended && added.name === name);
  }

  private extended(): Map<Bytes, Capability> {
    const section = this.decoded.extended;
    const byName = this.extendedByName;
    if (byName.size > 0) return byName;
    if (section) this.readExtended(section);
    for (const added of this.additions)
      if (added.extended && !isPresent(byName.get(added.name))) byName.set(added.name, added);
    return byName;
  }

  private readExtended(section: Section): void {
    const byName = this.extendedByName;
    const names = section.names();
    let slot = 0;
    const add = (type: CapabilityType, count: number): void => {
      for (let index = 0; index < count; index++) {
        const name = names[slot++];
        if (name && !byName.has(name)) byName.set(name, this.read(section, type, index, name));
      }
    };
    add("boolean", section.counts.flags);
    add("number", section.counts.numbers);
    add("string", section.counts.strings);
  }
}
