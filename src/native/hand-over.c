// The native front's way in, and its way on to the script front. The linker's --wrap option sends the calls of
// main and abort here.
#define _GNU_SOURCE
#include "hand-over.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <unistd.h>

// The status that a shell gives for a command that is not there.
enum { NOT_FOUND = 127 };

int argument_count;
char **arguments;
bool has_written;

// This file, and the script front that belongs to it.
static char self[PATH_MAX], script[PATH_MAX];

int __real_main(int count, char **words);

int __wrap_main(int count, char **words) {
  argument_count = count;
  arguments = words;
  // The compiler's runtime prints a message before it aborts. In this buffer, which nothing flushes, it stays unseen.
  static char unseen[BUFSIZ];
  setvbuf(stderr, unseen, _IOFBF, sizeof unseen);
  // The runtime has options of its own, so it is shown no arguments.
  return __real_main(1, words);
}

// Whatever made the runtime give up, the engine can still answer.
_Noreturn void __wrap_abort(void) { hand_over(); }

// The installer keeps this file beside the script front, as native-front. In any other tree it is bin/tput.
static bool find_script_from(const char *path) {
  if (!realpath(path, self)) return false;
  const char *name = strrchr(self, '/') + 1;
  const char *way = strcmp(name, "native-front") == 0 ? "" : "../libexec/bun-tput/";
  int length = snprintf(script, sizeof script, "%.*s%sscript-front", (int)(name - self), self, way);
  return length < PATH_MAX && access(script, F_OK) == 0;
}

// AT_EXECFN is for where there is no /proc. It comes second, since PRoot and fexecve put other things in it.
bool has_script_front(void) {
  return find_script_from("/proc/self/exe") || find_script_from((char *)getauxval(AT_EXECFN));
}

// The script is told which file stands in front of it, and by which name that was called. Gives the errno if the
// script cannot be run, or 0 if there is none.
static int run_script(void) {
  if (has_written || !has_script_front()) return 0;
  char *words[argument_count + 3];
  words[0] = script;
  words[1] = self;
  memcpy(words + 2, arguments, (argument_count + 1) * sizeof *words);
  execv(script, words);
  return errno;
}

void try_hand_over(void) { run_script(); }

// The shell that the script's first line names.
static const char *shell_of_script(void) {
  static char line[PATH_MAX];
  if (read(open(script, O_RDONLY), line, sizeof line - 1) < 2) return "its shell";
  line[strcspn(line, "\n")] = '\0';
  return line + strlen("#!");
}

// `what` names the part of the call that needs more than this file.
_Noreturn void hand_over_for(const char *what, size_t length) {
  int error = run_script();
  dprintf(STDERR_FILENO, "tput: %.*s needs the full install of bun-tput, ", (int)length, what);
  if (error == 0) dprintf(STDERR_FILENO, "and this file is only its native front\n");
  else if (error == ENOENT) dprintf(STDERR_FILENO, "which needs %s, and that is missing\n", shell_of_script());
  else dprintf(STDERR_FILENO, "whose script front cannot be run: %s\n", strerror(error));
  _exit(NOT_FOUND);
}

_Noreturn void hand_over(void) { hand_over_for("this call", strlen("this call")); }
