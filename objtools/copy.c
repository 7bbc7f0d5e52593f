/* The whole input is read and checked before an output is opened. */
#include "objtools/copy.h"

#include "image/lanes.h"
#include "support/file.h"
#include "support/output.h"

static const Object *read_input(Arena *arena, Diagnostics *diagnostics, const Copy *copy) {
    if (copy->inputs.count > 1) {
        return lanes_read(arena, diagnostics, &copy->read, &copy->inputs);
    }
    Text bytes;
    bool is_read = file_read_bytes(arena, diagnostics, NULL, copy->inputs.items[0], &bytes);
    return is_read ? image_read(arena, diagnostics, &copy->read, copy->inputs.items[0], bytes) : NULL;
}

static bool has_file_for_each_lane(Arena *arena, Diagnostics *diagnostics, const Copy *copy, const Chip *chip) {
    unsigned count = lane_count(arena, diagnostics, chip, copy->write.space, copy->write.format);
    if (count != copy->outputs.count && count != 0) {
        report_error(diagnostics, NULL, "a word of the %s has %u lanes, so --split takes %u outputs, not %zu",
                     chip->name, count, count, copy->outputs.count);
    }
    return count == copy->outputs.count;
}

bool copy_files(Arena *arena, Diagnostics *diagnostics, const Copy *copy) {
    const Object *object = read_input(arena, diagnostics, copy);
    ImageWriteOptions write = copy->write;
    write.input_path = copy->inputs.items[0];
    object = object != NULL ? image_contents(arena, diagnostics, object, &write) : NULL;
    bool splits = copy->outputs.count > 1;
    if (object == NULL || (splits && !has_file_for_each_lane(arena, diagnostics, copy, object->chip))) {
        return false;
    }
    Outputs *outputs = outputs_begin(arena, diagnostics);
    VECTOR_EACH (const char *const, input, copy->inputs) {
        outputs_protect(outputs, *input);
    }
    bool is_written = true;
    for (unsigned i = 0; i < copy->outputs.count && is_written; i++) {
        write.path = copy->outputs.items[i];
        FILE *stream = outputs_open(outputs, write.path);
        is_written = stream != NULL && (splits ? lane_write(arena, diagnostics, object, &write, i, stream)
                                               : image_write(arena, diagnostics, object, &write, stream));
    }
    return outputs_finish(outputs);
}
