* The TMS320C3x library at work, and never waiting: a frame from an oscillator bank and one from an inverse FFT, then
* filters, a waveshaper and the codec's words. It runs from external memory through the cache, as the synthesizer does.

        c3x_constants
HOP     .set    110
SIZE    .set    512
PARTS   .set    12                      ; sinusoids
TAPS    .set    32
STAGES  .set    4                       ; of the cascade

CACHE_ON .set   0800h
sound   .set    87FE00h                 ; on the chip
scratch .set    sound+HOP
history .set    87FF00h
stack   .set    history+TAPS+HOP

bins    .usect  "arrays",SIZE+2
frame   .usect  "arrays",SIZE
tail    .usect  "arrays",HOP
wave    .usect  "arrays",HOP
words   .usect  "arrays",HOP
state   .usect  "arrays",2*STAGES

        .sect   "vectors"
        .word   start

; Harmonics of a pitch in cycles a sample, as records of amplitude, frequency and phase.
partials .macro pitch
        .var    harmonic
        .eval   1,harmonic
        .loop   PARTS
        .float  0.3/harmonic, harmonic*pitch, 0.07*harmonic
        .eval   harmonic+1,harmonic
        .endloop
        .endm

        .data
before  partials 0.0113
after   partials 0.0117
design  .loop   STAGES
        .float  0.0572, 0.1144, 0.0572, -1.2189, 0.4477
        .endloop
        .eval   0,tap
taps    .loop   TAPS
        .float  $sin(0.3*tap+0.1)/(tap+4)
        .eval   tap+1,tap
        .endloop
        c3x_sine_table sine

        .text
start   LDI     CACHE_ON,ST
        c3x_address SP,stack
        c3x_clear tail,HOP
        c3x_clear state,2*STAGES
        c3x_clear history,TAPS
forever CALL    by_oscillators
        CALL    by_transform
        CALL    finish
        BR      forever

by_oscillators
        c3x_bank sound,HOP,before,after,PARTS,sine
        RETS

by_transform
        c3x_spectrum bins,SIZE,after,PARTS,HOP,46,sine
        c3x_ifft frame,bins,SIZE,scratch,sine
        c3x_overlap wave,frame,SIZE,tail,HOP
        RETS

finish  c3x_biquad sound,sound,HOP,design,STAGES,state
        c3x_fir wave,wave,HOP,taps,TAPS,history
        c3x_sine wave,wave,HOP,sine
        c3x_stereo words,sound,wave,HOP
        RETS
