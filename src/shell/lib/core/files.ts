// This folder's shell code, as text.
import aliases from "./aliases.sh" with { type: "text" };
import ask from "./ask.sh" with { type: "text" };
import assign from "./assign.sh" with { type: "text" };
import bytes from "./bytes.sh" with { type: "text" };
import call from "./call.sh" with { type: "text" };
import host from "./host.sh" with { type: "text" };
import keep from "./keep.sh" with { type: "text" };
import locale from "./locale.sh" with { type: "text" };
import lowerCase from "./lower-case.sh" with { type: "text" };
import messages from "./messages.sh" with { type: "text" };
import name from "./name.sh" with { type: "text" };
import nestedWarning from "./nested-warning.sh" with { type: "text" };
import options from "./options.sh" with { type: "text" };
import pick from "./pick.sh" with { type: "text" };
import read from "./read.sh" with { type: "text" };
import repeat from "./repeat.sh" with { type: "text" };
import shell from "./shell.sh" with { type: "text" };
import streams from "./streams.sh" with { type: "text" };
import term from "./term.sh" with { type: "text" };
import tests from "./tests.sh" with { type: "text" };
import utf8 from "./utf8.sh" with { type: "text" };
import variables from "./variables.sh" with { type: "text" };

export {
  aliases,
  ask,
  assign,
  bytes,
  call,
  host,
  keep,
  locale,
  lowerCase,
  messages,
  name,
  nestedWarning,
  options,
  pick,
  read,
  repeat,
  shell,
  streams,
  term,
  tests,
  utf8,
  variables,
};
