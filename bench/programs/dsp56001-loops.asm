; A loop of filter code that never waits: noise through four biquad sections and a 32-tap FIR filter, with modulo
; pointers. Every clock of it is an instruction really executed.

SECTIONS equ    4
TAPS    equ     32

        org     x:0
history dsm     TAPS
states  dsm     2*SECTIONS
seed    dc      1

        org     y:0
weights bsm     TAPS,1.0/TAPS
factors
        dup     SECTIONS
        dc      -0.3,0.4,0.1,0.2        ; a2, a1, b2 and b1
        endm
output  ds      1

        org     p:$40
start   move    #history,r1
        move    #TAPS-1,m1
        move    #weights,r5
        move    m1,m5
        move    #states,r0
        move    #2*SECTIONS-1,m0

sample  move    x:seed,x0
        move    #>$2acd35,y0
        mpy     x0,y0,a #factors,r4
        asr     a
        move    a0,x:seed
        move    a0,b
        asr     b       x:(r0)+,x0      y:(r4)+,y0

        do      #SECTIONS,_filtered
        mac     x0,y0,b x:(r0)-,x1      y:(r4)+,y0
        macr    x1,y0,b x1,x:(r0)+      y:(r4)+,y0
        mac     x0,y0,b b,x:(r0)+       y:(r4)+,y0
        mac     x1,y0,b x:(r0)+,x0      y:(r4)+,y0
_filtered
        rnd     b       (r0)-
        move    b,x0
        clr     a       x0,x:(r1)+      y:(r5)+,y0
        do      #TAPS-1,_summed
        mac     x0,y0,a x:(r1)+,x0      y:(r5)+,y0
_summed
        macr    x0,y0,a (r1)-
        move    a,y:output
        jmp     sample

        end     start
