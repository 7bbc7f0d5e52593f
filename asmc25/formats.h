/* How .word, .float, .q15 and their like store a value. */
#ifndef ASMC25_FORMATS_H
#define ASMC25_FORMATS_H

#include "support/vocabulary.h"
#include "ti/target.h"

bool c25_data_format(Text name, TiDialect dialect, TiDataFormat *format);

void c25_list_formats(Vocabulary *vocabulary);

#endif
