/* Times the loading of an effect's object into a simulated rack: the finding of its places, and every write.
 * Prints the name and the median seconds of each step. */
#include <dspkit/rack.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { READINGS = 101, LOADS = 2001 };

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static int compare_times(const void *left, const void *right) {
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

static void print_median(const char *what, double *times, size_t count) {
    qsort(times, count, sizeof *times, compare_times);
    printf("%s %.9f\n", what, times[count / 2]);
}

int main(int argc, char **argv) {
    static double readings[READINGS];
    static double loads[LOADS];
    static double unloads[LOADS];
    DspkitRack *rack = dspkit_rack_open(NULL);
    DspkitEffectCode *code = NULL;
    for (size_t i = 0; i < READINGS; i++) {
        double start = seconds();
        code = dspkit_rack_read_file(rack, argc == 2 ? argv[1] : NULL);
        readings[i] = seconds() - start;
    }
    for (size_t i = 0; i < LOADS; i++) {
        double start = seconds();
        DspkitEffect *effect = dspkit_effect_load(code);
        loads[i] = seconds() - start;
        if (dspkit_effect_unload(effect) != DSPKIT_OK) {
            fprintf(stderr, "rack_load: %s\n", dspkit_error());
            return EXIT_FAILURE;
        }
        unloads[i] = seconds() - start - loads[i];
    }
    print_median("read", readings, READINGS);
    print_median("load", loads, LOADS);
    print_median("unload", unloads, LOADS);
    return dspkit_rack_close(rack) == DSPKIT_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
