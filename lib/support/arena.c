/* Small blocks are cut from shared chunks. A large block is a chunk of its own, so that it can grow without a copy. */
#include "support/arena.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/hints.h"
#include "support/pages.h"

/* AddressSanitizer is told which bytes of a shared chunk are in use, and gets a gap behind each block. */
#if defined(__SANITIZE_ADDRESS__) || defined(FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
#include <sanitizer/asan_interface.h>
enum { GAP = 16 };
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
enum { GAP = 0 };
#endif

enum { ALIGNMENT = 8, CHUNK_SIZE = 64 * 1024, LARGE_BLOCK = 16 * 1024, USUAL_STRING = 128 };

typedef struct Chunk {
    struct Chunk *next;
    struct Chunk **link; /* the pointer that points here */
} Chunk;

typedef struct {
    ArenaHandler *handler;
    const void *context;
    void (*undo)(void *context);
    void *undo_context;
} Exhaustion;

struct Arena {
    Chunk *chunks;
    char *free;
    size_t room;
    size_t size;
    size_t limit; /* 0 for none */
    Exhaustion exhaustion;
};

static _Noreturn void run_out(const Exhaustion *exhaustion, bool is_past_limit) {
    if (exhaustion->undo != NULL) {
        exhaustion->undo(exhaustion->undo_context);
    }
    if (exhaustion->handler != NULL) {
        exhaustion->handler(exhaustion->context, is_past_limit);
    }
    abort();
}

_Noreturn void arena_exhausted(const Arena *arena) {
    run_out(&arena->exhaustion, false);
}

Arena *arena_try_new(void) {
    return calloc(1, sizeof(Arena));
}

Arena *arena_new(void) {
    Arena *arena = arena_try_new();
    if (arena == NULL) {
        abort();
    }
    return arena;
}

Arena *arena_new_within(const Arena *job) {
    Arena *arena = arena_try_new();
    if (arena == NULL) {
        arena_exhausted(job);
    }
    arena->limit = job->limit != 0 ? job->limit - job->size : 0;
    arena->exhaustion = job->exhaustion;
    return arena;
}

void arena_free(Arena *arena) {
    if (arena == NULL) {
        return;
    }
    while (arena->chunks != NULL) {
        Chunk *next = arena->chunks->next;
        free(arena->chunks);
        arena->chunks = next;
    }
    free(arena);
}

size_t arena_size(const Arena *arena) {
    return arena->size - arena->room;
}

void arena_set_limit(Arena *arena, size_t bytes) {
    arena->limit = bytes;
}

void arena_on_exhaustion(Arena *arena, ArenaHandler *handler, const void *context) {
    arena->exhaustion.handler = handler;
    arena->exhaustion.context = context;
}

void arena_before_exhaustion(Arena *arena, void (*undo)(void *context), void *context) {
    arena->exhaustion.undo = undo;
    arena->exhaustion.undo_context = context;
}

static void count_taken(Arena *arena, size_t bytes) {
    bool has_limit = arena->limit != 0;
    if (bytes > SIZE_MAX / 2 || (has_limit && arena->size + bytes >= arena->limit)) {
        run_out(&arena->exhaustion, has_limit);
    }
    arena->size += bytes;
}

/* Makes a new or moved chunk's neighbours point at it, and returns its payload. */
static void *link_chunk(Chunk *chunk) {
    *chunk->link = chunk;
    if (chunk->next != NULL) {
        chunk->next->link = &chunk->next;
    }
    return chunk + 1;
}

/* The memory is NULL if the C library had none. */
static void *add_chunk(Arena *arena, Chunk *memory) {
    if (memory == NULL) {
        arena_exhausted(arena);
    }
    *memory = (Chunk){arena->chunks, &arena->chunks};
    return link_chunk(memory);
}

NEVER_INLINE static void *add_large_block(Arena *arena, size_t bytes) {
    count_taken(arena, bytes);
    return add_chunk(arena, calloc(1, sizeof(Chunk) + bytes));
}

NEVER_INLINE static void add_shared_chunk(Arena *arena) {
    size_t size = arena->size < (size_t)2 * HUGE_PAGE ? CHUNK_SIZE : HUGE_PAGE;
    count_taken(arena, size - sizeof(Chunk));
    arena->free = add_chunk(arena, pages_new(size));
    arena->room = size - sizeof(Chunk);
    ASAN_POISON_MEMORY_REGION(arena->free, arena->room);
}

/* The block is not zeroed, unless it is large. */
static inline void *take(Arena *arena, size_t bytes) {
    if (bytes >= LARGE_BLOCK) {
        return add_large_block(arena, bytes);
    }
    size_t taken = (bytes + GAP + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (taken >= arena->room) {
        add_shared_chunk(arena);
    }
    void *block = arena->free;
    arena->free += taken;
    arena->room -= taken;
    ASAN_UNPOISON_MEMORY_REGION(block, bytes);
    return block;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes)) {
        bytes = SIZE_MAX;
    }
    void *block = take(arena, bytes);
    return bytes >= LARGE_BLOCK ? block : memset(block, 0, bytes);
}

void *arena_grow(Arena *arena, void *block, size_t old_size, size_t new_size) {
    if (old_size < LARGE_BLOCK) {
        void *larger = arena_alloc(arena, 1, new_size);
        if (old_size > 0) {
            memcpy(larger, block, old_size);
            ASAN_POISON_MEMORY_REGION(block, old_size);
        }
        return larger;
    }
    count_taken(arena, new_size - old_size);
    Chunk *chunk = pages_advised(realloc((Chunk *)block - 1, sizeof(Chunk) + new_size), sizeof(Chunk) + new_size);
    if (chunk == NULL) {
        arena_exhausted(arena);
    }
    return link_chunk(chunk);
}

void arena_release(void *block, size_t size) {
    if (size < LARGE_BLOCK) {
        return;
    }
    Chunk *chunk = (Chunk *)block - 1;
    *chunk->link = chunk->next;
    if (chunk->next != NULL) {
        chunk->next->link = chunk->link;
    }
    free(chunk);
}

void *arena_copy(Arena *arena, const void *bytes, size_t size) {
    void *copy = take(arena, size);
    return size == 0 ? copy : memcpy(copy, bytes, size);
}

char *arena_strdup(Arena *arena, const char *string) {
    return arena_copy(arena, string, strlen(string) + 1);
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char usual[USUAL_STRING] = "";
    int length = vsnprintf(usual, sizeof usual, format, arguments);
    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *string = arena_alloc(arena, 1, size);
    if (size <= sizeof usual) {
        memcpy(string, usual, size - 1);
    } else {
        vsnprintf(string, size, format, again);
    }
    va_end(again);
    return string;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *string = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return string;
}
