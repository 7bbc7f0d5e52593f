* A load for the TMS320C32 that never waits: a FIR filter, a cascade of biquads and the butterflies of an FFT, with a
* timer's interrupt. It runs from external memory through the cache, and nearly every cycle is an instruction.

TAPS    .set    31
POINTS  .set    64

        .sect   "vectors"
        .word   start
        .space  8
        .word   tick

        .data
taps    .loop   TAPS
        .float  0.0317
        .endloop
gains   .loop   4
        .float  0.21, -0.43, 0.37, 0.52, 0.19
        .endloop
turns   .loop   POINTS / 2
        .float  0.4377, -0.2519
        .endloop
line    .word   87fe00h                 ; on the chip: the FIR's line, the biquads' states and the FFT's points
states  .word   87fe20h
points  .word   87ff00h
stack   .word   87fe80h
timer   .word   808020h
factor  .word   1103515

        .text
start   LDI     2800h,ST                ; interrupts, and the cache
        LDI     @stack,SP
        LDI     @timer,AR0
        LDI     283,R0
        STI     R0,*+AR0(8)
        LDI     2c0h,R0
        STI     R0,*AR0
        LDI     100h,IE
        LDI     @line,AR6
        LDI     TAPS,BK
        LDI     2,IR0

block   LDI     @points,AR4
        LDI     POINTS-1,AR5
sample  MPYI    @factor,R7              ; noise
        ADDI    12345,R7
        FLOAT   R7,R0
        STF     R0,*AR6++%
        LDI     taps,AR0
        LDF     0.0,R0
        LDF     0.0,R2
        RPTS    TAPS-1
        MPYF3   *AR0++,*AR6++%,R0
||      ADDF3   R0,R2,R2
        LDI     @states,AR1
        ADDF    R0,R2
        LDI     3,RC
        RPTB    section
        MPYF3   *AR0++,*+AR1,R0
        MPYF3   *AR0++,*AR1,R1
||      ADDF3   R0,R2,R2
        MPYF3   *AR0++,*+AR1,R0
||      ADDF3   R1,R2,R2
        MPYF3   *AR0++,*AR1,R1
        LDF     *AR1,R3
||      STF     R2,*AR1
        MPYF    *AR0++,R2
        ADDF3   R0,R2,R2
        STF     R3,*+AR1
        ADDF    R1,R2
section NOP     *AR1++(IR0)
        STF     R2,*AR4++
        STF     R1,*AR4++
        DBU     AR5,sample

        LDI     47,AR5                  ; passes over the points
pass    LDI     @points,AR0
        LDI     turns,AR2
        LDI     AR0,AR1
        ADDI    POINTS,AR1
        LDI     POINTS/2-1,RC
        RPTB    fly
        MPYF3   *AR2,*AR1,R0
        MPYF3   *+AR2,*+AR1,R1
        MPYF3   *AR2++,*+AR1,R0
||      SUBF3   R1,R0,R2
        MPYF3   *AR2++,*AR1,R1
        ADDF3   R0,R1,R3
        SUBF3   R2,*AR0,R4
        ADDF3   *AR0,R2,R5
||      STF     R4,*AR1++
        SUBF3   R3,*+AR0,R4
||      STF     R5,*AR0++
        ADDF3   *AR0,R3,R5
||      STF     R4,*AR1++
fly     STF     R5,*AR0++
        DBU     AR5,pass
        BR      block

tick    PUSH    ST
        ADDI    1,R6
        POP     ST
        RETI
