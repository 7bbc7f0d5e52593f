/* The one plain form of WAV: a header of 44 bytes, then the frames. libsndfile is not used, since every run of dspwrap
 * under make would pay for loading it and its codecs. */
#include "dspwrap/html/wav.h"

#include <math.h>

enum { SAMPLE_BYTES = 2, FULL_SCALE = 32768, FORMAT_BYTES = 16, FORMAT_PCM = 1, HEADER_BYTES_IN_RIFF = 36 };

bool wav_is_wanted(const Audition *audition) {
    return audition->failure == NULL && audition->is_audible && audition->rate > 0 && audition->outputs.count > 0;
}

static void add_number(Buffer *out, size_t number, size_t bytes) {
    for (size_t i = 0; i < bytes; i++) {
        buffer_add_char(out, (char)(number >> (8 * i) & 0xff));
    }
}

static void add_header(Buffer *out, uint32_t rate, size_t channels, size_t frames) {
    size_t frame_bytes = channels * SAMPLE_BYTES;
    buffer_add_string(out, "RIFF");
    add_number(out, HEADER_BYTES_IN_RIFF + frames * frame_bytes, 4);
    buffer_add_string(out, "WAVEfmt ");
    add_number(out, FORMAT_BYTES, 4);
    add_number(out, FORMAT_PCM, 2);
    add_number(out, channels, 2);
    add_number(out, rate, 4);
    add_number(out, rate * frame_bytes, 4);
    add_number(out, frame_bytes, 2);
    add_number(out, (size_t)8 * SAMPLE_BYTES, 2);
    buffer_add_string(out, "data");
    add_number(out, frames * frame_bytes, 4);
}

Text wav_of(Arena *arena, const Audition *audition) {
    const Traces channels = audition->outputs;
    size_t frames = channels.items[0].count;
    Buffer out = buffer_new(arena);
    add_header(&out, audition->rate, channels.count, frames);
    for (size_t i = 0; i < frames; i++) {
        VECTOR_EACH (const Trace, channel, channels) {
            long sample = lrint(fmax(fmin((double)FULL_SCALE * channel->values[i], FULL_SCALE - 1), -FULL_SCALE));
            add_number(&out, (uint16_t)sample, SAMPLE_BYTES);
        }
    }
    return buffer_text(&out);
}
