// The system calls that host.ts declares. A string or an array arrives as a pointer and a length.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "hand-over.h"

static int give(const char *text, char *into, size_t room) {
  if (!text) return -1;
  size_t length = strlen(text);
  memcpy(into, text, length < room ? length : room);
  return length;
}

int host_argument(int index, char *into, size_t room) { return give(arguments[index], into, room); }

int host_variable(const char *name, size_t name_length, char *into, size_t room) {
  char ended[name_length + 1];
  memcpy(ended, name, name_length);
  ended[name_length] = '\0';
  return give(getenv(ended), into, room);
}

// For reading, without blocking on a FIFO or taking a controlling terminal. The path ends with a NUL.
int host_open(const char *path, size_t path_length) {
  (void)path_length;
  return open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
}

int host_read_file(const char *path, size_t path_length, char *into, size_t room) {
  int fd = host_open(path, path_length);
  if (fd < 0) return -1;
  struct stat file;
  if (fstat(fd, &file) < 0 || !S_ISREG(file.st_mode) || read(fd, into, room) != file.st_size) hand_over();
  close(fd);
  return file.st_size;
}

// Dimension 0 is the lines, and 1 the columns. Gives -1 if `fd` is no terminal.
int host_window_size(int fd, int dimension) {
  struct winsize window;
  if (ioctl(fd, TIOCGWINSZ, &window) < 0) return -1;
  return dimension == 0 ? window.ws_row : window.ws_col;
}

// A write that fails here fails for the engine too, which has the message and the status for it.
_Noreturn void host_finish(const char *output, size_t length, int status) {
  struct pollfd writable = {.fd = STDOUT_FILENO, .events = POLLOUT};
  for (size_t done = 0; done < length;) {
    ssize_t count = write(STDOUT_FILENO, output + done, length - done);
    if (count >= 0) done += count;
    else if (errno == EAGAIN) poll(&writable, 1, -1);
    else if (errno != EINTR) hand_over();
  }
  _exit(status);
}
