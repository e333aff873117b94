// What hand-over.c gives the other C files.

// The program's name and its arguments, as the kernel gave them.
extern int argument_count;
extern char **arguments;

// Replaces this process with the script front, which gets the same call.
_Noreturn void hand_over(void);
