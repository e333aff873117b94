import type { Entry } from "../terminfo/entry";
import { variable } from "./environment";
import { chooseSize, type Dimension, type Measure, SIZE_VARIABLES } from "./size-rules";
import { system } from "./system";

export function measure(dimension: Dimension, entry: Entry, useEnvironment: boolean): Measure {
  return chooseSize(dimension, useEnvironment ? variable(SIZE_VARIABLES[dimension]) : undefined, system, entry);
}
