// Standard input for -S. It is only looked at until the front exits, so a call that is handed over loses none of it.
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "hand-over.h"

// The engine is quicker with more input than this.
enum { MOST_BYTES = 8192 };

// How long the writer of a pipe or a socket gets to finish. With no script front, the call has nothing to lose by waiting.
enum { BRIEF_WAIT_MS = 2, LONG_WAIT_MS = 1000 };

static ssize_t peeked;

static bool writer_finishes_within(int milliseconds) {
  struct pollfd input = {.fd = STDIN_FILENO, .events = POLLRDHUP};
  return poll(&input, 1, milliseconds) == 1 && !(input.revents & POLLERR);
}

// How many bytes a pipe or a socket holds, or -1 if more may come.
static int size_when_finished(void) {
  if (!writer_finishes_within(0) && !writer_finishes_within(has_script_front() ? BRIEF_WAIT_MS : LONG_WAIT_MS)) return -1;
  int size;
  return ioctl(STDIN_FILENO, FIONREAD, &size) < 0 ? -1 : size;
}

// tee copies what one pipe holds to another, and takes nothing. From a pipe of packets, each read gives only one.
static ssize_t peek_pipe(char *into, size_t room) {
  int size = size_when_finished(), copy[2];
  if (size <= 0) return size;
  if ((size_t)size >= room || pipe2(copy, O_CLOEXEC) < 0) return -1;
  if (tee(STDIN_FILENO, copy[1], size, SPLICE_F_NONBLOCK) != size) return -1;
  for (ssize_t done = 0, count; done < size; done += count) {
    if ((count = read(copy[0], into + done, size - done)) <= 0) return -1;
  }
  return size;
}

static ssize_t peek_socket(char *into, size_t room) {
  int size = size_when_finished();
  if (size <= 0) return size;
  return recv(STDIN_FILENO, into, room, MSG_PEEK) == size ? size : -1;
}

// Linux gives /dev/null these numbers everywhere, and an empty root has no such file to compare with.
static bool is_null_device(const struct stat *file) { return S_ISCHR(file->st_mode) && file->st_rdev == makedev(1, 3); }

static ssize_t peek(char *into, size_t room) {
  struct stat input;
  if (fstat(STDIN_FILENO, &input) < 0) return -1;
  if (S_ISFIFO(input.st_mode)) return peek_pipe(into, room);
  if (S_ISSOCK(input.st_mode)) return peek_socket(into, room);
  if (!S_ISREG(input.st_mode) && !is_null_device(&input)) return -1;
  return pread(STDIN_FILENO, into, room, lseek(STDIN_FILENO, 0, SEEK_CUR));
}

// Input that fills the room may go on. A front that is alone takes as much as it can.
int host_peek_input(char *into, size_t room) {
  ssize_t count = peek(into, room);
  if (count < 0 || (size_t)count == room || (count > MOST_BYTES && has_script_front())) return -1;
  return peeked = count;
}

// Takes the input that was looked at, as the engine would have.
_Noreturn void host_exit(int status) {
  static char taken[MOST_BYTES];
  for (ssize_t count = 1; peeked > 0 && count > 0; peeked -= count) count = read(STDIN_FILENO, taken, sizeof taken);
  _exit(status);
}
