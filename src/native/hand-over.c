// The native front's way in, and its way on to the script front. The linker's --wrap option sends the calls of
// main and abort here.
#define _GNU_SOURCE
#include "hand-over.h"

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

// The script is told which file stands in front of it, and by which name that was called. Returns if it cannot be run.
static void run_script(char *script, char *self) {
  char *words[argument_count + 3];
  words[0] = script;
  words[1] = self;
  memcpy(words + 2, arguments, (argument_count + 1) * sizeof *words);
  execv(script, words);
}

static void run_script_nearby(char *self) {
  char script[PATH_MAX];
  int folder_length = strrchr(self, '/') - self;
  int length = snprintf(script, sizeof script, "%.*s/../libexec/bun-tput/script-front", folder_length, self);
  if (length < PATH_MAX) run_script(script, self);
}

// From a bin that is a link, .. leads elsewhere. So the installer adds a NUL and the script's path to this file's end.
static void run_placed_script(char *self) {
  char ending[PATH_MAX + 1] = "";
  int fd = open(self, O_RDONLY | O_CLOEXEC);
  if (pread(fd, ending, PATH_MAX, lseek(fd, -PATH_MAX, SEEK_END)) != PATH_MAX) return;
  char *mark = memrchr(ending, '\0', PATH_MAX);
  if (mark) run_script(mark + 1, self);
}

_Noreturn void hand_over(void) {
  // AT_EXECFN is the path that was run. Unlike /proc/self/exe, it is there in a chroot too.
  char self[PATH_MAX];
  if (realpath((char *)getauxval(AT_EXECFN), self)) {
    run_script_nearby(self);
    run_placed_script(self);
  }
  dprintf(STDERR_FILENO, "tput: its engine is missing; link to bin/tput instead of copying it\n");
  _exit(NOT_FOUND);
}
