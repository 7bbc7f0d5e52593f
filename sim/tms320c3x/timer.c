/* The two timers. A counter rises every second cycle, and becomes 0 when it reaches the period. In pulse mode that is
 * an interrupt; in clock mode it turns the output over, and only the rise is one. */
#include "sim/tms320c3x/peripherals.h"

enum { CONTROL = 0, COUNTER = 4, PERIOD = 8 };
enum { GO = 1 << 6, RUNS = 1 << 7, CLOCK_MODE = 1 << 8, INTERNAL_CLOCK = 1 << 9, OUTPUT = 1 << 11, WRITABLE = 0x787 };
enum { CYCLES_A_COUNT = 2 };

/* Nothing on the board drives the pin of an external clock, and with a period of 0 the counter stands still. */
static bool is_counting(const Timer *timer) {
    return (timer->control & RUNS) != 0 && (timer->control & INTERNAL_CLOCK) != 0 && timer->period != 0;
}

/* A counter that is not below the period goes round through 0 first. */
static uint64_t counts_to_period(const Timer *timer) {
    return (uint64_t)(timer->period - timer->counter - 1) + 1;
}

static uint64_t counts_to_interrupt(const Timer *timer) {
    bool falls_first = (timer->control & CLOCK_MODE) != 0 && (timer->control & OUTPUT) != 0;
    return counts_to_period(timer) + (falls_first ? timer->period : 0);
}

/* True if it has interrupted. */
static bool advance(Timer *timer, uint64_t now) {
    uint64_t counts = (now - timer->counted_at) / CYCLES_A_COUNT;
    timer->counted_at += counts * CYCLES_A_COUNT;
    if (counts < counts_to_period(timer)) {
        timer->counter += (uint32_t)counts;
        return false;
    }
    bool interrupts = counts >= counts_to_interrupt(timer);
    counts -= counts_to_period(timer);
    timer->counter = (uint32_t)(counts % timer->period);
    if ((timer->control & CLOCK_MODE) != 0 && counts / timer->period % 2 == 0) {
        timer->control ^= OUTPUT;
    }
    return interrupts;
}

void c32_advance_timers(C32 *chip) {
    for (unsigned unit = 0; unit < COUNT_OF(chip->timers); unit++) {
        if (is_counting(&chip->timers[unit]) && advance(&chip->timers[unit], chip->core.clocks)) {
            c32_request(chip, (uint32_t)TINT0 << unit);
        }
    }
}

uint64_t c32_timers_due(const C32 *chip, uint32_t interrupts) {
    uint64_t due = NEVER;
    for (unsigned unit = 0; unit < COUNT_OF(chip->timers); unit++) {
        const Timer *timer = &chip->timers[unit];
        if (is_counting(timer) && (interrupts & (uint32_t)TINT0 << unit) != 0) {
            due = earlier(due, timer->counted_at + counts_to_interrupt(timer) * CYCLES_A_COUNT);
        }
    }
    return due;
}

static uint32_t *register_at(Timer *timer, unsigned offset) {
    switch (offset) {
    case CONTROL:
        return &timer->control;
    case COUNTER:
        return &timer->counter;
    case PERIOD:
        return &timer->period;
    default:
        return NULL;
    }
}

bool c32_timer_peek(C32 *chip, unsigned unit, unsigned offset, uint32_t *word) {
    const uint32_t *value = register_at(&chip->timers[unit], offset);
    c32_advance_timers(chip);
    *word = value != NULL ? *value : 0;
    return value != NULL;
}

bool c32_timer_write(C32 *chip, unsigned unit, unsigned offset, uint32_t word) {
    Timer *timer = &chip->timers[unit];
    uint32_t *value = register_at(timer, offset);
    if (value == NULL) {
        return false;
    }
    c32_advance_timers(chip);
    bool restarts = offset == CONTROL && (word & GO) != 0;
    if (restarts || !is_counting(timer)) {
        timer->counted_at = chip->core.clocks;
    }
    if (restarts) {
        timer->counter = 0;
        timer->control = 0;
    }
    *value = offset == CONTROL ? (word & WRITABLE) | (timer->control & OUTPUT) : word;
    return true;
}
