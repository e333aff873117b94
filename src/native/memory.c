// Memory for a process that ends within a millisecond. The C library's own allocator, with its system calls, would add
// about a third to that. Blocks are cut from arenas, and a call that needs too much memory is handed over.
#include <stddef.h>
#include <string.h>
#include <sys/mman.h>

#include "hand-over.h"

// A block is a row of these. The first is its header, and the rest are the caller's.
typedef struct Cell {
  _Alignas(max_align_t) size_t cells;
  struct Cell *next_freed;
} Cell;

// An arena is small, so that the front works under a tight limit on its address space.
enum { ARENA_CELLS = (2 << 20) / sizeof(Cell), MOST_ARENAS = 16, SMALL_CELLS = 256 };

// Only the pages that are touched take memory, and time. So small blocks, of which there are many, are used again.
static Cell first_arena[ARENA_CELLS];
static Cell *arena = first_arena;
static size_t used;
static Cell *freed_of_size[SMALL_CELLS];

static void start_arena(void) {
  static int count = 1;
  arena = mmap(NULL, sizeof first_arena, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (arena == MAP_FAILED || ++count > MOST_ARENAS) hand_over();
  used = 0;
}

static size_t cells_for(size_t bytes) { return bytes / sizeof(Cell) + 2; }

void *malloc(size_t bytes) {
  size_t cells = cells_for(bytes);
  Cell *header = cells < SMALL_CELLS ? freed_of_size[cells] : NULL;
  if (header) {
    freed_of_size[cells] = header->next_freed;
    return header + 1;
  }
  if (cells > ARENA_CELLS) hand_over();
  if (cells > ARENA_CELLS - used) start_arena();
  header = &arena[used];
  header->cells = cells;
  used += cells;
  return header + 1;
}

void free(void *block) {
  if (!block) return;
  Cell *header = (Cell *)block - 1;
  if (header->cells >= SMALL_CELLS) return;
  header->next_freed = freed_of_size[header->cells];
  freed_of_size[header->cells] = header;
}

// A large block has never been used, so it is full of zeros already.
void *calloc(size_t count, size_t size) {
  size_t bytes;
  if (__builtin_mul_overflow(count, size, &bytes)) hand_over();
  void *block = malloc(bytes);
  return cells_for(bytes) < SMALL_CELLS ? memset(block, 0, bytes) : block;
}

void *realloc(void *block, size_t bytes) {
  if (!block) return malloc(bytes);
  size_t room = (((Cell *)block - 1)->cells - 1) * sizeof(Cell);
  if (bytes <= room) return block;
  void *larger = memcpy(malloc(bytes), block, room);
  free(block);
  return larger;
}
