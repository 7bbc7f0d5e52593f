/* Hints to the compiler, for the few paths that a profile shows to matter. None changes what the code means. */
#ifndef SUPPORT_HINTS_H
#define SUPPORT_HINTS_H

/* For a function whose callers give it constants, so that each keeps only its own part of it. Not under
 * AddressSanitizer, which would check each copy and take ten times as long to compile. */
#if defined(__SANITIZE_ADDRESS__) || defined(FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
#define ALWAYS_INLINE static inline
#else
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#endif

/* For the rare half of a hot function, which would otherwise make the usual half save registers. */
#define NEVER_INLINE __attribute__((noinline))

/* For a parameter of the functions that a macro opens. */
#define MAYBE_UNUSED __attribute__((unused))

#define USUALLY(condition) (__builtin_expect((condition), 1) != 0)
#define RARELY(condition) (__builtin_expect((condition), 0) != 0)

/* For what the caller guarantees and the compiler cannot see. UBSan checks it. */
#define ASSUME(condition) ((condition) ? (void)0 : __builtin_unreachable())

#endif
