/*
 * Sizes the heap, and watches it take its memory. The runtime reserves one range of addresses, and
 * then maps and unmaps pieces of it. The linker's --wrap=mmap sends those calls through here.
 */
#include <errno.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <sys/mman.h>

#include "process.h"

/* Most runs then collect once or never. Half of it would slow p2 and a batch. */
static const size_t USUAL_YOUNG = 64 * MEGABYTE;

/* A heap that is smaller cannot solve much, nor always say that it is full. */
static const size_t LEAST_ROOM = 16 * MEGABYTE;

/* Some editions of GraalVM cannot address 32 GB. */
static const size_t MOST_ADDRESSES = 31 * 1024 * MEGABYTE;

/* The runtime maps the executable's own objects, about 25 MB, at the start of the heap's addresses. */
static const size_t OWN_OBJECTS = 40 * MEGABYTE;

/* The resident memory that is not heap: code, stacks, and the executable's own objects. */
static const size_t RESIDENT_BESIDE_HEAP = 12 * MEGABYTE;

/* The collector asks for smaller pieces, so a larger one is for an array of the program. */
static const size_t LARGE = MEGABYTE;

static size_t limit_for_large = SIZE_MAX;
static atomic_size_t mapped;

void exit_for_lack_of_memory(void) { give_up("out of memory before there was an answer"); }

/*
 * The runtime finds that the heap is full only after a collection, and it aborts if a collection
 * gets no memory. So 30% of the room is kept back, and large arrays may take only a third of that.
 */
struct heap_plan plan_heap(void) {
  size_t addresses = least(address_space_limit(), MOST_ADDRESSES);
  size_t room = least(minus(addresses, OWN_OBJECTS), minus(memory_limit(), RESIDENT_BESIDE_HEAP));
  if (room < LEAST_ROOM) {
    exit_for_lack_of_memory();
  }
  limit_for_large = room / 10 * 8;
  return (struct heap_plan){
      .address_space = addresses,
      .most = room / 10 * 7,
      .young = least(USUAL_YOUNG, room / 16)};
}

void *__real_mmap(void *start, size_t length, int access, int flags, int file, off_t offset);

void *__wrap_mmap(void *start, size_t length, int access, int flags, int file, off_t offset) {
  bool is_heap = (flags & MAP_FIXED) && (flags & MAP_ANONYMOUS);
  if (!is_heap) {
    return __real_mmap(start, length, access, flags, file, offset);
  } else if (access == PROT_NONE) {
    mapped -= length;
    return __real_mmap(start, length, access, flags, file, offset);
  } else if (length > LARGE && mapped + length > limit_for_large) {
    /* The program gets an OutOfMemoryError, where a container would have killed it. */
    errno = ENOMEM;
    return MAP_FAILED;
  }
  /* The runtime is about to write to every page, and one call costs less than a fault for each. */
  void *piece = __real_mmap(start, length, access, flags | MAP_POPULATE, file, offset);
  if (piece != MAP_FAILED) {
    mapped += length;
  }
  return piece;
}
