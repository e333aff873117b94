// What hand-over.c gives the other C files.
#include <stdbool.h>

// The program's name and its arguments, as the kernel gave them.
extern int argument_count;
extern char **arguments;

// Set at the first byte of output. The call cannot be handed over after that, or the byte would be written twice.
extern bool has_written;

// Whether there is a script front to hand a call to.
bool has_script_front(void);

// Replaces this process with the script front, which gets the same call. If it cannot, it says why and exits.
_Noreturn void hand_over(void);
