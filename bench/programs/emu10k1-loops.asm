; A full EMU10K1: eight strips of 64 instructions, with 48 taps. Each strip has an oscillator, a swept delay, two
; biquads, a compressor, a gate and two allpasses. Its sound is noise, and nothing clips.

        chip    emu10k1

output  equ     $20
c_0     equ     $40
c_1     equ     $41
c_2     equ     $42
c_3     equ     $43
c_4     equ     $44
c_16    equ     $46
eighth  equ     $4b
quarter equ     $4c
half    equ     $4d
c_max   equ     $4f
ones    equ     $50
to_unit equ     $55
accum   equ     $56
ccr     equ     $57
noise   equ     $58

; The strips share these.
signal  equ     $100
scratch equ     $101
level   equ     $102
sum     equ     $103
rate    equ     $104
centre  equ     $105
depth   equ     $106
sample  equ     $107
minus   equ     $108

        org     g,rate
        word    $01000000
        word    $000c8000
        word    $00020000
        word    $00000800
        word    $00000004

biquad  macro   state
        macs    c_0,c_0,c_0,c_0
        macmv   state+1,state,state+1,eighth
        macmv   state,signal,state,quarter
        macmv   c_0,c_0,signal,eighth
        macs1   c_0,accum,state+3,eighth
        macmv   state+3,state+2,state+2,half
        macs    state+2,accum,c_0,c_0
        macints signal,c_0,state+2,c_1
        endm

allpass macro   tap
        macs    tap,signal,tap+1,half
        macs1   signal,tap+1,tap,half
        endm

; It has 16 registers from `state` on, and six taps from `tap` on. An address register is $100 above its tap.
strip   macro   state,tap
        macw    state,state,rate,half           ; a triangle
        tstneg  scratch,state,state,c_0
        interp  state+1,state+1,eighth,scratch
        macs    tap+$101,centre,state+1,depth   ; sweeps two taps
        acc3    tap+$102,tap+$101,sample,c_0
        macintw scratch,c_0,tap+$101,to_unit
        interp  signal,tap+1,scratch,tap+2
        macs    c_0,c_0,noise,quarter
        macs    tap,accum,signal,quarter
        macs    signal,tap,signal,half

        biquad  state+2
        biquad  state+6

        log     level,signal,c_16,c_1           ; the compressor
        limit   level,level,level,quarter
        macs1   c_0,level,state+10,c_max
        skip    c_0,ccr,minus,c_2               ; attack or release, at the whim of the noise
        interp  state+10,state+10,half,level
        skip    c_0,ccr,c_max,c_1
        interp  state+10,state+10,eighth,level
        macs1   level,half,state+10,eighth
        exp     level,level,c_16,c_0
        limit1  level,level,level,half
        macs1   signal,signal,signal,level

        macw    state+11,state+11,half,quarter  ; the gate, which thinks in half of the samples
        skip    c_0,ccr,minus,c_3
        tstneg  scratch,signal,signal,c_0
        limit   scratch,scratch,c_max,eighth
        interp  state+12,state+12,eighth,scratch
        macs    signal,c_0,signal,state+12

        allpass tap+3
        allpass state+13

        macs    c_0,c_0,tap+5,quarter           ; an early reflection, and a shelf
        macs    c_0,accum,tap+4,eighth
        macs1   c_0,accum,tap+2,eighth
        macs    signal,accum,signal,half
        interp  state+14,state+14,quarter,signal
        macs1   scratch,signal,state+14,half
        macs    c_0,c_0,scratch,half
        macs    signal,accum,state+14,quarter

        andxor  scratch,noise,c_3,ones          ; dither, and the mix
        acc3    signal,signal,scratch,c_2
        interp  state+15,state+15,eighth,signal
        macs1   signal,signal,state+15,c_max
        macs    c_0,c_0,sum,half
        macs    sum,accum,signal,quarter
        macs1   scratch,sum,signal,eighth
        macs    output,c_0,sum,c_max
        macs    output+1,c_0,scratch,c_max
        endm

; Two lines, of a write tap and two read taps each.
taps    macro   first
        org     g,$300+first
        word    $00000000,$000c8000,$000c8800,$00400000,$00470000,$004f0000
        org     g,$800+first
        word    2,1,1,2,1,1
        endm

        org     p,0
        for     i=0:7
        strip   i*16+$110,i*6+$200
        endfor

        for     i=0:7
        taps    i*6
        endfor

        end
