// Whatever is thrown in the native front makes main.ts hand the call over.

export function giveUp(): never {
  throw new Error("not an ordinary call");
}

export function orGiveUp<Value>(value: Value | undefined): Value {
  if (value === undefined) giveUp();
  return value;
}
