/* Memory that lives until its job ends. A job takes from one arena and frees nothing but the arena. */
#ifndef SUPPORT_ARENA_H
#define SUPPORT_ARENA_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index, first_argument) __attribute__((format(printf, format_index, first_argument)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

typedef struct Arena Arena;

Arena *arena_new(void);
Arena *arena_try_new(void); /* NULL where arena_new() would abort */
void arena_free(Arena *arena);

/* For a part of a job that frees its memory early. It gets the job's handlers, and what is left of the job's limit. */
Arena *arena_new_within(const Arena *job);

/* How many bytes the arena has taken. */
size_t arena_size(const Arena *arena);

/* Makes the arena run out before it takes more than this. At first it has no limit. */
void arena_set_limit(Arena *arena, size_t bytes);

/* Allocation never returns NULL. When memory runs out, the handler must not return; without one, abort() is called. */
typedef void ArenaHandler(const void *context, bool is_past_limit);
void arena_on_exhaustion(Arena *arena, ArenaHandler *handler, const void *context);

/* Names the one function, or NULL, that undoes unfinished work before the handler is called. It must not allocate. */
void arena_before_exhaustion(Arena *arena, void (*undo)(void *context), void *context);

/* Does the same for memory that the C library could not get. */
_Noreturn void arena_exhausted(const Arena *arena);

/* Zeroed memory, aligned for pointers, 64-bit integers and doubles. */
__attribute__((returns_nonnull)) void *arena_alloc(Arena *arena, size_t count, size_t size);
#define ARENA_NEW(arena, Type) ((Type *)arena_alloc((arena), 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))

/* Enlarges a block (or NULL) that has exactly old_size bytes. The old block is dead; the added bytes are not zeroed. */
__attribute__((returns_nonnull)) void *arena_grow(Arena *arena, void *block, size_t old_size, size_t new_size);

/* Gives back a block (or NULL) that has exactly this size, if that is worth while. It still counts as taken. */
void arena_release(void *block, size_t size);

void *arena_copy(Arena *arena, const void *bytes, size_t size);
char *arena_strdup(Arena *arena, const char *string);
PRINTF_LIKE(2, 3) char *arena_printf(Arena *arena, const char *format, ...);
PRINTF_LIKE(2, 0) char *arena_vprintf(Arena *arena, const char *format, va_list arguments);

#endif
