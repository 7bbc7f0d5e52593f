/* The places where included files and macros are sought. A dialect puts them in its vendor's order. Each function
 * returns a path, or NULL. */
#ifndef ASM_SEARCH_H
#define ASM_SEARCH_H

#include "asm/assembly.h"

/* The folder of the file that the current line comes from. */
const char *search_present_folder(Assembly *as);

const char *search_folder(Assembly *as, const char *folder, const char *name);
const char *search_folders(Assembly *as, const Strings *folders, const char *name);

/* In the chip's folder of dspkit's own library. */
const char *search_own_library(Assembly *as, const char *name);

/* NAME.asm: in the options' folders, then in those that the source has named, then in the parts of the chip's own
 * library, a list that NULL ends. */
const char *search_macro(Assembly *as, const Name *name, const Strings *folders, const char *const *own_parts);

/* A set of the names that search_macro() would find in those parts. */
Table search_own_macro_names(Assembly *as, const char *const *own_parts);

#endif
