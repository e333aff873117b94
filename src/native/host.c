// The system calls that host.ts declares. A string or an array arrives as a pointer and a length.
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <unistd.h>

#include "hand-over.h"

static int give(const char *text, char *into, size_t room) {
  if (!text) return -1;
  size_t length = strlen(text);
  if (length > room) hand_over();
  memcpy(into, text, length);
  return length;
}

int host_argument(int index, char *into, size_t room) { return give(arguments[index], into, room); }

int host_describe(int error, char *into, size_t room) { return give(strerror(error), into, room); }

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

// Anything but a regular file is no entry, and is passed over.
int host_read_file(const char *path, size_t path_length, int limit, char *into, size_t room) {
  int fd = host_open(path, path_length);
  if (fd < 0) return -1;
  struct stat file;
  bool is_regular = fstat(fd, &file) == 0 && S_ISREG(file.st_mode);
  ssize_t size = is_regular ? MIN(file.st_size, MIN(limit, (ssize_t)room)) : -1;
  if (size > 0 && read(fd, into, size) != size) hand_over();
  close(fd);
  return size;
}

// Each name has a slash after it.
int host_list(const char *path, size_t path_length, char *into, size_t room) {
  (void)path_length;
  DIR *directory = opendir(path);
  if (!directory) return -1;
  size_t length = 0;
  for (struct dirent *file; (file = readdir(directory));) {
    if (strcmp(file->d_name, ".") == 0 || strcmp(file->d_name, "..") == 0) continue;
    length += give(file->d_name, into + length, room - length);
    length += give("/", into + length, room - length);
  }
  closedir(directory);
  return length;
}

// Dimension 0 is the lines, and 1 the columns. Gives -1 if `fd` is no terminal.
int host_window_size(int fd, int dimension) {
  struct winsize window;
  if (ioctl(fd, TIOCGWINSZ, &window) < 0) return -1;
  return dimension == 0 ? window.ws_row : window.ws_col;
}

// Gives 0, or an errno.
int host_write(int fd, const char *bytes, size_t length) {
  struct pollfd writable = {.fd = fd, .events = POLLOUT};
  for (size_t done = 0; done < length;) {
    ssize_t count = write(fd, bytes + done, length - done);
    if (count >= 0) done += count, has_written = true;
    else if (errno == EAGAIN) poll(&writable, 1, -1);
    else if (errno != EINTR) return errno;
  }
  return 0;
}
